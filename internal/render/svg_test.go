package render_test

import (
	"bytes"
	"encoding/xml"
	"image"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/render"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lower"
)

// A picture is what an XML parser finds in an SVG document.
type picture struct {
	Width  int    `xml:"width,attr"`
	Height int    `xml:"height,attr"`
	Notice string `xml:"text"`
	Boxes  []struct {
		Class string `xml:"class,attr"`
		Text  string `xml:"text"`
		Rect  struct {
			X      int `xml:"x,attr"`
			Y      int `xml:"y,attr"`
			Width  int `xml:"width,attr"`
			Height int `xml:"height,attr"`
		} `xml:"rect"`
	} `xml:"g>g"`
}

// drawn draws a node, and fails unless its boxes are apart and on the paper.
func drawn(t rapid.TB, n render.Node, maxBoxes int) (p picture) {
	svg := rendered(n, render.Options{Format: render.SVG, MaxBoxes: maxBoxes})
	if err := xml.Unmarshal(svg, &p); err != nil {
		t.Fatalf("%v in\n%s", err, svg)
	}
	var taken []image.Rectangle
	for _, b := range p.Boxes {
		r := image.Rect(0, 0, b.Rect.Width, b.Rect.Height).Add(image.Pt(b.Rect.X, b.Rect.Y))
		if slices.ContainsFunc(taken, r.Overlaps) || r.Min.X < 0 || r.Max.X > p.Width || r.Max.Y > p.Height {
			t.Fatalf("the box at %v is out of place in\n%s", r, svg)
		}
		taken = append(taken, r)
	}
	return p
}

func lowered(t *testing.T, language lang.Language, src string) render.Node {
	datum, err := lower.ReadSexpr(src)
	if err != nil {
		t.Fatal(err)
	}
	node, err := language.Lower(datum)
	if err != nil {
		t.Fatal(err)
	}
	return node
}

func TestAnyDatumIsDrawn(t *testing.T) {
	arbitrary.Check(t, func(t *rapid.T) { drawn(t, arbitrary.Datum(t), 0) })
}

func TestAnyTreeIsDrawn(t *testing.T) {
	arbitrary.Check(t, func(t *rapid.T) {
		long := &ast.String{Value: strings.Repeat("x", rapid.IntRange(0, 900).Draw(t, "length"))}
		drawn(t, &l1.AppExp{Rator: &l1.LitExp{Val: ast.List(arbitrary.Datum(t), long)}, Rands: []l1.CExp{&l1.LitExp{Val: ast.List(ast.List(arbitrary.Datum(t)))}}}, 0)
	})
}

func TestLabelsStayText(t *testing.T) {
	const text = `"</text><script>&amp;]]>"`
	for language, want := range map[lang.Language][]string{
		lang.Sexpr: {"if", "", "a", "", text, "", "1", ""},
		lang.L3:    {"IfExp", `VarRef "a"`, "StrExp " + text, "NumExp 1"},
	} {
		var got []string
		for _, b := range drawn(t, lowered(t, language, "(if a "+text+" 1)"), 0).Boxes {
			got = append(got, b.Text)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", language, got, want)
		}
	}
}

func TestHugeDrawingIsCutShort(t *testing.T) {
	for _, language := range []lang.Language{lang.Sexpr, lang.L3} {
		for _, src := range []string{"(" + strings.Repeat("a ", 500) + ")", strings.Repeat("(f ", 500) + strings.Repeat(")", 500)} {
			if p := drawn(t, lowered(t, language, src), 20); len(p.Boxes) < 20 || len(p.Boxes) > 50 || !strings.Contains(p.Notice, "cut short") {
				t.Errorf("%s, %.9s: got %d boxes and the notice %q", language, src, len(p.Boxes), p.Notice)
			}
		}
	}
	if p := drawn(t, lowered(t, lang.L3, "(f a)"), 3); p.Notice != "" {
		t.Errorf("a drawing that just fits says %q", p.Notice)
	}
}

func TestNodesAreLocated(t *testing.T) {
	for format, want := range map[render.Format]string{
		render.Tree: "rands[0]: NumExp 42", render.JSON: `{"tag":"NumExp","val":42}`, render.Repr: "&l1.NumExp{Val: 42.0}",
	} {
		var start, end int
		out := rendered(lowered(t, lang.L3, "(f 42 x)"), render.Options{Format: format, Compact: true, Locate: func(n render.Node, from, to int) {
			if n.Span().Text() == "42" {
				start, end = from, to
			}
		}})
		if got := out[start:end]; !bytes.Equal(got, []byte(want)) {
			t.Errorf("%s: got %s, want %s", format, got, want)
		}
	}
}
