package render

import (
	"strconv"
	"strings"

	"github.com/sexprc/sexprc/ast"
)

// A graph writes one Graphviz digraph.
type graph struct {
	*buffer
	nodes   int
	lengths map[int]string
}

// write draws a datum as boxes and pointers, and any other node as a tree.
func (g *graph) write(n Node) {
	g.nodes, g.lengths = 0, map[int]string{}
	g.put("digraph {")
	g.line(`node [fontname="monospace", shape=box, style=rounded, height=0.3];`)
	g.line(`edge [fontname="monospace", fontsize=10];`)
	if datum, ok := n.(ast.Sexpr); ok {
		g.line("layout=nop; node [fixedsize=true]; edge [arrowsize=0.7];")
		boxesAndPointers(datum, g, g.Positions)
	} else {
		g.line("ordering=out; ranksep=0.7;")
		g.record(n)
	}
	g.put("\n}")
}

func (g *graph) line(parts ...string) {
	g.endLine()
	g.put("  ")
	for _, part := range parts {
		g.put(part)
	}
}

// node writes a node with some attributes, and returns its name.
func (g *graph) node(attributes ...string) string {
	g.nodes++
	id := "n" + strconv.Itoa(g.nodes)
	g.line(id, " [")
	for _, part := range attributes {
		g.put(part)
	}
	g.put("];")
	return id
}

func (g *graph) record(n Node) string {
	label, branches := g.sketch(n)
	id := g.node("label=", dotQuote(label))
	for _, b := range branches {
		g.line(id, " -> ", g.record(b.child), " [label=", dotQuote(" "+b.name), "];")
	}
	return id
}

func (g *graph) isFull() bool { return false }

func (g *graph) draw(b *box) {
	if b.isPair {
		g.pair(b)
		return
	}
	style := ""
	if b.dashed {
		style = `, style="rounded,dashed"`
	}
	b.id = g.node(position(b), ", width=", g.inches(b.width), ", height=", g.inches(b.height), ", label=", dotQuote(strings.Join(b.lines, "")), style)
}

func position(b *box) string { return `pos="` + strconv.Itoa(b.x) + "," + strconv.Itoa(-b.y) + `"` }

// inches remembers its answers, since boxes come in few sizes.
func (g *graph) inches(points int) string {
	if g.lengths[points] == "" {
		g.lengths[points] = strconv.FormatFloat(float64(points)/72, 'f', 2, 64)
	}
	return g.lengths[points]
}

func (g *graph) pair(b *box) {
	size, cdr := strconv.Itoa(cellSize), ""
	if b.isLast {
		cdr = "/"
	}
	b.id = g.node(position(b), `, shape=plain, style="", fixedsize=false, label=<<table border="0" cellborder="1" cellspacing="0"><tr>`,
		`<td port="car" width="`, size, `" height="`, size, `" fixedsize="true"></td>`,
		`<td port="cdr" width="`, size, `" height="`, size, `" fixedsize="true">`, cdr, `</td></tr></table>>`)
}

func (g *graph) link(kind linkKind, from, to *box, name string) {
	const pointer = "[dir=both, arrowtail=dot, tailclip=false]"
	target := to.id
	if to.isPair {
		target += ":car"
	}
	switch kind {
	case carLink:
		g.line(from.id, ":car:c -> ", target, ":n ", pointer, ";")
	case cdrLink:
		g.line(from.id, ":cdr:c -> ", target, ":w ", pointer, ";")
	case partLink:
		g.line(from.id, ":s -> ", target, ":n [headlabel=", dotQuote(name), ", labeldistance=1.5];")
	case tagLink:
		g.line("splines=true; ", from.id, " -> ", target, " [style=dashed];")
	}
}

// dotQuote keeps Graphviz from reading escapes and entities in a label. It
// writes a long one as several lines, since a string and a node have limits.
func dotQuote(text string) string {
	lines := linesOf(text)
	for i, line := range lines {
		lines[i] = strings.ReplaceAll(strings.ReplaceAll(strings.ReplaceAll(line, `\`, `\\`), `"`, `\"`), "&", "&amp;")
	}
	return `"` + strings.Join(lines, `\l" + "`) + `"`
}
