package inspect

import (
	"testing"

	"golang.org/x/text/encoding/charmap"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/lexer"
)

func TestFixKeepsTheEncoding(t *testing.T) {
	for _, c := range []struct {
		name, src, want string
		option          grammar.Option
	}{
		{"a mark and CRLF", "\uFEFF(a \"é\"\r\n(b)\r\n", "\uFEFF(a \"é\")\r\n(b)\r\n", nil},
		{"UTF-16", "\xFF\xFE(\x00\xE9\x00\n\x00", "\xFF\xFE(\x00\xE9\x00)\x00\n\x00", nil},
		{"Latin-1", "(caf\xE9 ; \xE0\n", "(caf\xE9) ; \xE0\n", grammar.WithEncoding(charmap.ISO8859_1)},
		{"bad bytes in a comment", "(a ; \xFF\n", "(a) ; \xFF\n", nil},
		{"unmarked UTF-16", "(\x00a\x00", "", nil},
	} {
		file := choose.Request{Options: []grammar.Option{grammar.WithDialect(lexer.Scheme), c.option}}.ResolveString(c.src)
		switch m, err := Fix(c.src, file, true); {
		case (err != nil) != (c.want == ""):
			t.Errorf("%s: got the error %v", c.name, err)
		case err == nil && m.Text != c.want:
			t.Errorf("%s: got %q", c.name, m.Text)
		}
	}
}
