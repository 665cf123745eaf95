package render

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// The measures of a diagram, in points.
const (
	cellSize   = 26 // of half a pair
	atomHeight = 24
	rowHeight  = 64
	cdrLength  = 28
	gap        = 12
	margin     = 16
	// A character of the font, which is monospace at 14 points, with some to spare.
	charWidth, lineHeight = 9, 17
)

// A diagram draws data as textbooks do: a cdr points right and a car down.
//
// Graphviz cannot be trusted to keep a list in a row, so the diagram places its
// nodes itself. Each datum gets a column of its own, and so no edges cross.
type diagram struct {
	*graph
	// tags gives the node of each tag, and references the edges to them.
	tags       map[string]string
	references []reference
}

type reference struct{ from, tag string }

// A figure is a datum that has been drawn.
type figure struct {
	// top is the node and port for an arrow from above, and x is where that is.
	top string
	x   int
	// right is where its column ends.
	right int
}

func (g *graph) boxesAndPointers(x ast.Sexpr) {
	d := &diagram{graph: g, tags: map[string]string{}}
	d.line("layout=nop; node [fixedsize=true]; edge [arrowsize=0.7];")
	d.datum(x, 0, 0)
	for _, r := range d.references {
		if top, defined := d.tags[r.tag]; defined {
			d.line("splines=true; %s -> %s [style=dashed];", r.from, top)
		}
	}
}

// datum draws x in a column that starts at left.
func (d *diagram) datum(x ast.Sexpr, left, row int) figure {
	switch x := x.(type) {
	case *ast.Pair:
		return d.list(x, left, row)
	case *ast.TagRef:
		f := d.atom(x, x.String(), left, row, `, style="rounded,dashed"`)
		d.references = append(d.references, reference{f.top, x.Name})
		return f
	case *ast.TaggedSexpr:
		f := d.fan(x, x.Name+"=", []branch{{"", x.Value}}, left, row)
		d.tags[x.Name] = f.top
		return f
	case *ast.Vector:
		items, bracket := unnamed(x.Items), "#("
		for i := range items {
			items[i].name = fmt.Sprint(i)
		}
		if read := spans.Dialect(x.At); read != nil {
			bracket = cmp.Or(read.Vector, bracket)
		}
		return d.fan(x, spelledMark(bracket), items, left, row)
	case *ast.Marked:
		return d.fan(x, spelledMark(x.Mark), unnamed(x.Items), left, row)
	}
	return d.atom(x, x.String(), left, row, "")
}

// list draws a row of pairs. A slash is the empty list.
func (d *diagram) list(first *ast.Pair, left, row int) (whole figure) {
	const pointer = "[dir=both, arrowtail=dot, tailclip=false]"
	previous, earliest := "", left
	for p := first; ; {
		// The pair stands over its car, and leaves room for the arrow before it.
		car := d.datum(p.Car, max(left, earliest), row+1)
		next, more := p.Cdr.(*ast.Pair)
		_, last := p.Cdr.(*ast.Nil)
		id := d.pair(car.x+cellSize/2, row, last)
		if d.line("%s:car:c -> %s:n %s;", id, car.top, pointer); p == first {
			whole = figure{top: id + ":car", x: car.x}
		} else {
			d.line("%s:cdr:c -> %s:car:w %s;", previous, id, pointer)
		}
		end := car.x + cellSize*3/2
		previous, left, earliest = id, car.right+gap, end+cdrLength
		if whole.right = max(car.right, end); last {
			return whole
		}
		if !more {
			tail := d.datum(p.Cdr, max(left, earliest), row)
			d.line("%s:cdr:c -> %s:w %s;", id, tail.top, pointer)
			whole.right = tail.right
			return whole
		}
		p = next
	}
}

func (d *diagram) pair(middle, row int, last bool) string {
	const cell = `<td port="%s" width="%d" height="%[2]d" fixedsize="true">%s</td>`
	cdr := ""
	if last {
		cdr = "/"
	}
	return d.node(fmt.Sprintf(`pos="%d,%d", shape=plain, style="", fixedsize=false, label=<<table border="0" cellborder="1" cellspacing="0"><tr>%s%s</tr></table>>`,
		middle, -row*rowHeight, fmt.Sprintf(cell, "car", cellSize, ""), fmt.Sprintf(cell, "cdr", cellSize, cdr)))
}

// fan draws a node with its parts side by side below it.
func (d *diagram) fan(x ast.Sexpr, text string, parts []branch, left, row int) figure {
	f := d.atom(x, text, left, row, "")
	for _, b := range parts {
		datum, _ := b.child.(ast.Sexpr)
		part := d.datum(datum, left, row+1)
		d.line("%s:s -> %s:n [headlabel=%s, labeldistance=1.5];", f.top, part.top, dotQuote(b.name))
		left, f.right = part.right+gap, max(f.right, part.right)
	}
	return f
}

func (d *diagram) atom(x ast.Sexpr, text string, left, row int, style string) figure {
	if d.Positions && !x.Span().IsZero() {
		text += "  @" + place(x.Span())
	}
	label := source.Visible(text)
	width, lines := cellSize, 0
	for line := range slices.Chunk([]rune(label), labelWidth) {
		width, lines = max(width, source.Width(string(line))*charWidth+margin), lines+1
	}
	height := atomHeight + max(lines-1, 0)*lineHeight
	id := d.node(fmt.Sprintf(`pos="%d,%d", width=%.2f, height=%.2f, label=%s%s`,
		left+width/2, -row*rowHeight-(height-atomHeight)/2, float64(width)/72, float64(height)/72, dotQuote(label), style))
	return figure{id, left + width/2, left + width}
}
