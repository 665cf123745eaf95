package forms

import (
	"strings"
	"testing"

	"github.com/sexprc/sexprc/internal/reader/dialect"
	_ "github.com/sexprc/sexprc/lexer" // declares the dialects
)

func TestTablesDefineTheirSlots(t *testing.T) {
	for d := range dialect.All() {
		for line := range strings.Lines(d.Customs.Forms) {
			_, slots, _ := strings.Cut(line, " : ")
			for word := range strings.FieldsSeq(slots) {
				name := strings.TrimRight(word[strings.Index(word, ">")+1:], "?*")
				if builtIn[name] == nil && strings.Trim(name, "()[]|.") != "" && !strings.Contains(d.Customs.Forms, "\n"+name+" : ") {
					t.Errorf("%s has no slot %s, in %q", d.Name, name, line)
				}
			}
		}
	}
}
