package render_test

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/render"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lower"
)

func rendered(n render.Node, o render.Options) []byte {
	var out bytes.Buffer
	if w := render.NewWriter(&out, o); w.Write(n) != nil || w.Close() != nil {
		return nil
	}
	return out.Bytes()
}

func TestSizeIsLinear(t *testing.T) {
	shapes := map[string]func(int) string{
		"long": func(n int) string { return "'(" + strings.Repeat("a ", n) + ")" },
		"deep": func(n int) string { return strings.Repeat("(f ", n) + strings.Repeat(")", n) },
	}
	for name, shape := range shapes {
		for _, language := range []lang.Language{lang.Sexpr, lang.L3} {
			for _, format := range []render.Format{render.Repr, render.JSON, render.Sexpr, render.Ctor, render.Tree, render.Dot, render.SVG} {
				size := func(n int) int {
					datum, _ := lower.ReadSexpr(shape(n))
					node, _ := language.Lower(datum)
					return len(rendered(node, render.Options{Format: format}))
				}
				if small, large := size(1000), size(4000); small == 0 || large > 5*small {
					t.Errorf("%s, %s, %s: four times the input takes %d bytes, up from %d", name, language, format, large, small)
				}
			}
		}
	}
}

func TestJSONIsLaidOutAsTheStandardLibraryWould(t *testing.T) {
	arbitrary.Check(t, func(t *rapid.T) {
		datum := arbitrary.Datum(t)
		var want bytes.Buffer
		if err := json.Indent(&want, rendered(datum, render.Options{Format: render.JSON, Compact: true}), "", "  "); err != nil {
			t.Fatal(err)
		}
		if got := rendered(datum, render.Options{Format: render.JSON}); !bytes.Equal(got, want.Bytes()) {
			t.Fatalf("got\n%s\nwant\n%s", got, &want)
		}
	})
}

func TestJSONKeepsText(t *testing.T) {
	arbitrary.Check(t, func(t *rapid.T) {
		text := rapid.String().Draw(t, "text")
		var got struct{ Val string }
		if err := json.Unmarshal(rendered(&ast.String{Value: text}, render.Options{Format: render.JSON}), &got); err != nil || got.Val != text {
			t.Fatalf("got %q, %v", got.Val, err)
		}
	})
}
