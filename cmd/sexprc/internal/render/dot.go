package render

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// A graph writes one Graphviz digraph.
type graph struct {
	*Writer
	nodes int
	// tags gives the node of each tag, and references the edges to them.
	tags       map[string]string
	references []reference
}

type reference struct{ from, tag string }

// dot draws a datum as boxes and pointers, and any other node as a tree.
func (w *Writer) dot(n Node) {
	g := &graph{Writer: w, tags: map[string]string{}}
	g.put("digraph {")
	g.line(`node [fontname="monospace", shape=box, style=rounded, height=0.3];`)
	g.line(`edge [fontname="monospace", fontsize=10];`)
	g.line("ordering=out; ranksep=0.7;")
	if datum, ok := n.(ast.Sexpr); ok {
		g.datum(datum)
		g.resolve()
	} else {
		g.record(n)
	}
	g.put("\n}")
}

func (g *graph) line(format string, args ...any) {
	g.endLine()
	g.buf = fmt.Appendf(append(g.buf, "  "...), format, args...)
}

func (g *graph) newID() string {
	g.nodes++
	return fmt.Sprint("n", g.nodes)
}

func (g *graph) node(attributes string) string {
	id := g.newID()
	g.line("%s [%s];", id, attributes)
	return id
}

func (g *graph) record(n Node) string {
	label, branches := g.sketch(n)
	id := g.node("label=" + dotQuote(label))
	for _, b := range branches {
		g.line("%s -> %s [label=%s];", id, g.record(b.child), dotQuote(" "+b.name))
	}
	return id
}

// datum draws x and returns its node.
func (g *graph) datum(x ast.Sexpr) string {
	switch x := x.(type) {
	case *ast.Pair:
		return g.list(x)
	case *ast.Vector:
		id := g.node(g.label("#( )", x))
		for i, item := range x.Items {
			g.line(`%s -> %s [label=" %d"];`, id, g.datum(item), i)
		}
		return id
	case *ast.TagRef:
		id := g.node(g.label(x.String(), x) + `, style="rounded,dashed"`)
		g.references = append(g.references, reference{id, x.Name})
		return id
	case *ast.TaggedSexpr:
		id := g.datum(x.Value)
		g.tags[x.Name] = id
		g.line("%s -> %s [style=dotted];", g.node(g.label(x.Name+"=", x)+", shape=plaintext"), id)
		return id
	}
	return g.node(g.label(x.String(), x))
}

// list draws the pairs as one table, since Graphviz would not keep separate
// nodes in a row. A slash is the empty list.
func (g *graph) list(first *ast.Pair) string {
	const cell = `<td port="%s%d" width="24" height="24">%s</td>`
	id := g.newID()
	tail := ast.Tail(first)
	_, proper := tail.(*ast.Nil)

	g.line(`%s [shape=plain, style="", label=<<table border="0" cellborder="1" cellspacing="0"><tr>`, id)
	pairs := 0
	for list, more := first, true; more; pairs++ {
		cdr, arrow := "•", `<td border="0">→</td>`
		if list, more = list.Cdr.(*ast.Pair); !more {
			if arrow = ""; proper {
				cdr = "/"
			}
		}
		g.line("  "+cell+cell+arrow, "car", pairs, "•", "cdr", pairs, cdr)
	}
	g.line("</tr></table>>];")

	pairs = 0
	for item := range ast.Items(first) {
		g.line("%s:car%d:s -> %s;", id, pairs, g.datum(item))
		pairs++
	}
	if !proper {
		g.line("%s:cdr%d:s -> %s;", id, pairs-1, g.datum(tail))
	}
	return id + ":car0:n"
}

// resolve draws an edge from each tag reference to what the tag names.
func (g *graph) resolve() {
	for _, r := range g.references {
		if id, defined := g.tags[r.tag]; defined {
			g.line("%s -> %s [style=dashed, constraint=false];", r.from, strings.TrimSuffix(id, ":n"))
		}
	}
}

func (g *graph) label(text string, x ast.Sexpr) string {
	if g.Positions && !x.Span().IsZero() {
		text += "  @" + place(x.Span())
	}
	return "label=" + dotQuote(source.Visible(text))
}

// dotQuote keeps Graphviz from reading escapes and entities in a label. It
// writes a long one as several lines, since a string and a node have limits.
func dotQuote(text string) string {
	escaper := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")
	var lines []string
	for line := range slices.Chunk([]rune(text), 100) {
		lines = append(lines, escaper.Replace(string(line)))
	}
	return `"` + strings.Join(lines, `\l" + "`) + `"`
}
