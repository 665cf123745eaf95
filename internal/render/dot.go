package render

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/source"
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
	if datum, ok := n.(ast.Sexpr); ok {
		g.datum(datum)
		g.resolve()
	} else {
		g.line("ordering=out;")
		g.record(n)
	}
	g.put("\n}")
}

func (g *graph) line(format string, args ...any) {
	g.endLine()
	g.buf = fmt.Appendf(append(g.buf, "  "...), format, args...)
}

func (g *graph) node(attributes string) string {
	g.nodes++
	id := fmt.Sprint("n", g.nodes)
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

// list draws the pairs in a row. A slash is the empty list.
func (g *graph) list(list *ast.Pair) string {
	const cell = `shape=plain, style="", label=<<table border="0" cellborder="1" cellspacing="0"><tr>` +
		`<td port="car" width="24" height="24">•</td><td port="cdr" width="24" height="24">%s</td></tr></table>>`
	var row []string
	for more := true; more; {
		_, ends := list.Cdr.(*ast.Nil)
		cdr := "•"
		if ends {
			cdr = "/"
		}
		id := g.node(fmt.Sprintf(cell, cdr))
		if len(row) > 0 {
			g.line("%s -> %s;", row[len(row)-1], id)
		}
		row = append(row, id)
		g.line("%s:car:s -> %s;", id, g.datum(list.Car))
		tail := list.Cdr
		if list, more = tail.(*ast.Pair); !more && !ends {
			g.line("%s:cdr:s -> %s;", id, g.datum(tail))
		}
	}
	g.line("{ rank=same; %s }", strings.Join(row, "; "))
	return row[0]
}

// resolve draws an edge from each tag reference to what the tag names.
func (g *graph) resolve() {
	for _, r := range g.references {
		if id, defined := g.tags[r.tag]; defined {
			g.line("%s -> %s [style=dashed, constraint=false];", r.from, id)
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
