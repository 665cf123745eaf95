package layout_test

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/layout"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

func TestBuiltTextIsLaidOutLikeAnyOther(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		c := config.New(grammar.WithDialect(d))
		c.Width = rapid.IntRange(10, 80).Draw(t, "width")
		data, _ := lower.ReadSexprs(arbitrary.Source(t, d), grammar.WithDialect(d))
		var text []byte
		for _, x := range data {
			if line, err := ast.Print(x, d); err == nil {
				text = append(text, line+"\n"...)
			}
		}
		want, _ := layout.Text(string(text), c)
		if got, err := layout.Built(text, c); err != nil || string(got) != want {
			t.Fatalf("%s\nbecomes\n%s\nand not\n%s\n%v", text, got, want, err)
		}
	})
}
