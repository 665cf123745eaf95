package render

import (
	"fmt"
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
		g.line("layout=nop; node [fixedsize=true]; edge [arrowsize=0.7];")
		boxesAndPointers(datum, g, g.Positions)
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
	b.id = g.node(fmt.Sprintf(`pos="%d,%d", width=%.2f, height=%.2f, label=%s%s`,
		b.x, -b.y, float64(b.width)/72, float64(b.height)/72, dotQuote(strings.Join(b.lines, "")), style))
}

func (g *graph) pair(b *box) {
	const cell = `<td port="%s" width="%d" height="%[2]d" fixedsize="true">%s</td>`
	cdr := ""
	if b.isLast {
		cdr = "/"
	}
	b.id = g.node(fmt.Sprintf(`pos="%d,%d", shape=plain, style="", fixedsize=false, label=<<table border="0" cellborder="1" cellspacing="0"><tr>%s%s</tr></table>>`,
		b.x, -b.y, fmt.Sprintf(cell, "car", cellSize, ""), fmt.Sprintf(cell, "cdr", cellSize, cdr)))
}

func (g *graph) link(kind linkKind, from, to *box, name string) {
	const pointer = "[dir=both, arrowtail=dot, tailclip=false]"
	target := to.id
	if to.isPair {
		target += ":car"
	}
	switch kind {
	case carLink:
		g.line("%s:car:c -> %s:n %s;", from.id, target, pointer)
	case cdrLink:
		g.line("%s:cdr:c -> %s:w %s;", from.id, target, pointer)
	case partLink:
		g.line("%s:s -> %s:n [headlabel=%s, labeldistance=1.5];", from.id, target, dotQuote(name))
	case tagLink:
		g.line("splines=true; %s -> %s [style=dashed];", from.id, target)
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
