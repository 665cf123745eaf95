package play

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/render"
	"github.com/sexprc/sexprc/lexer"
)

// A Stage is one of the forms that a text takes on the way to its value.
type Stage string

// The stages. Parse, Data and Nodes come in several formats.
const (
	Tokens Stage = "tokens"
	Parse  Stage = "parse"
	Data   Stage = "data"
	Nodes  Stage = "nodes"
	Value  Stage = "value"
	Trace  Stage = "trace"
)

// A View shows a stage as pieces of text, as a drawing, or as both.
type View struct {
	Pieces []Piece `json:"pieces,omitempty"`
	// SVG is a document. Each box of a node has its [Range] in data-at.
	SVG string `json:"svg,omitempty"`
	// Notice says what is left out, and why.
	Notice string `json:"notice,omitempty"`
}

// A Piece is text to show for a part of the source.
type Piece struct {
	Text string `json:"text,omitempty"`
	// Label is the kind of a token.
	Label string `json:"label,omitempty"`
	// Class names a rule of the style sheet.
	Class string `json:"class,omitempty"`
	At    *Range `json:"at,omitempty"`
}

func (t *text) view(results []result) (View, error) {
	switch t.Stage {
	case Tokens:
		return t.tokenView(), nil
	case Parse:
		return t.nodeView(wellFormed(lang.Forms(t.reader(), t.options()...)))
	case Data:
		return t.nodeView(t.data())
	case Nodes:
		return t.nodeView(wellFormed(t.source.Nodes()))
	case Value:
		return t.valueView(results), nil
	case Trace:
		return t.traceView(), nil
	}
	return View{}, fmt.Errorf("unknown stage %q", t.Stage)
}

func wellFormed(all lang.Nodes) (nodes []lang.Node) {
	for node, err := range all {
		if err == nil {
			nodes = append(nodes, node)
		}
	}
	return nodes
}

func (t *text) data() (data []lang.Node) {
	for _, f := range t.source.Forms {
		if f.Datum != nil {
			data = append(data, f.Datum)
		}
	}
	return data
}

func (t *text) nodeView(nodes []lang.Node) (v View, err error) {
	switch {
	case len(nodes) == 0:
		return t.obstacleView(), nil
	case t.Format == render.SVG:
		v = t.drawing(nodes)
	case slices.Contains([]render.Format{render.Tree, render.JSON, render.Repr}, t.Format):
		v = t.listing(nodes)
	default:
		err = fmt.Errorf("unknown format %q", t.Format)
	}
	if len(t.source.Mistakes()) > 0 {
		v.Notice = cmp.Or(v.Notice, "A form with a mistake may be left out.")
	}
	return v, err
}

// obstacleView says why a stage is not reached.
func (t *text) obstacleView() View {
	for _, err := range t.source.Mistakes() {
		if d := (*lexer.Diagnostic)(nil); errors.As(err, &d) {
			return View{Pieces: []Piece{t.failure(d)}, Notice: "A mistake keeps the text from getting this far."}
		}
	}
	return View{Notice: "There is nothing to show yet."}
}

func (t *text) failure(d *lexer.Diagnostic) Piece {
	return Piece{Text: d.Message, Class: "failure", At: t.units.of(d.Span)}
}

func (t *text) drawing(nodes []lang.Node) View {
	var out strings.Builder
	w := render.NewWriter(&out, render.Options{Format: render.SVG, MaxBoxes: maxBoxes, Attributes: func(n render.Node) string {
		if at := t.units.of(n.Span()); at != nil {
			return fmt.Sprintf(`data-at="%d,%d"`, at[0], at[1])
		}
		return ""
	}})
	for _, n := range nodes {
		_ = w.Write(n) // only the format sexpr can fail
	}
	_ = w.Close() // and out cannot
	v := View{SVG: out.String()}
	if w.IsCut() {
		v.Notice = fmt.Sprintf("The drawing is cut short after %d boxes.", maxBoxes)
	}
	return v
}

// listing writes nodes as text, and gives each byte to the innermost node around it.
func (t *text) listing(nodes []lang.Node) (v View) {
	var out clipped
	owners := make([]*Range, maxBytes)
	w := render.NewWriter(&out, render.Options{Format: t.Format, Locate: func(n render.Node, from, to int) {
		at := t.units.of(n.Span())
		for i := from; i < min(to, maxBytes); i++ {
			owners[i] = cmp.Or(owners[i], at)
		}
	}})
	for i := 0; i < len(nodes) && w.Err() == nil; i++ {
		_ = w.Write(nodes[i]) // only the format sexpr can fail
	}
	if w.Close() != nil {
		v.Notice = cutShort
	}
	for start, end := 0, 1; end <= len(out); end++ {
		if end == len(out) || owners[end] != owners[start] {
			v.Pieces, start = append(v.Pieces, Piece{Text: string(out[start:end]), At: owners[start]}), end
		}
	}
	return v
}

const cutShort = "The text is cut short, since it is very long."

// errFull stops what has made more than the page will show.
var errFull = errors.New("there is too much to show")

// A clipped keeps the start of what is written to it, in whole characters.
type clipped []byte

func (c *clipped) Write(p []byte) (int, error) {
	if *c = append(*c, p...); len(*c) > maxBytes {
		*c = (*c)[:source.RuneStart(string(*c), maxBytes)]
		return 0, errFull
	}
	return len(p), nil
}
