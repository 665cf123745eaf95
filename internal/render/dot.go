package render

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
)

// A graph writes one Graphviz digraph.
type graph struct {
	*buffer
	nodes int
}

// write draws a datum as boxes and pointers, and any other node as a tree.
func (g *graph) write(n Node) {
	g.nodes = 0
	g.put("digraph {")
	g.line(`node [fontname="monospace", shape=box, style=rounded, height=0.3];`)
	g.line(`edge [fontname="monospace", fontsize=10];`)
	if datum, ok := n.(ast.Sexpr); ok {
		g.boxesAndPointers(datum)
	} else {
		g.line("ordering=out; ranksep=0.7;")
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

// labelWidth is the most characters in a line of a label.
const labelWidth = 100

// dotQuote keeps Graphviz from reading escapes and entities in a label. It
// writes a long one as several lines, since a string and a node have limits.
func dotQuote(text string) string {
	escaper := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")
	var lines []string
	for line := range slices.Chunk([]rune(text), labelWidth) {
		lines = append(lines, escaper.Replace(string(line)))
	}
	return `"` + strings.Join(lines, `\l" + "`) + `"`
}
