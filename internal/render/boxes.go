package render

import (
	"cmp"
	"strconv"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// A diagram draws data as textbooks do: a cdr points right and a car down.
//
// Graphviz cannot be trusted to keep a list in a row, so the diagram places its
// boxes itself. Each datum gets a column of its own, and so no arrows cross.
type diagram struct {
	canvas
	positions bool
	// tags gives the box of each tag, and references the arrows to them.
	tags       map[string]*box
	references []reference
}

type reference struct {
	from *box
	tag  string
}

// A figure is a datum that has been drawn.
type figure struct {
	// top is where an arrow to it ends, and right is where its column ends.
	top   *box
	right int
}

func boxesAndPointers(x ast.Sexpr, on canvas, positions bool) {
	d := &diagram{canvas: on, positions: positions, tags: map[string]*box{}}
	d.datum(x, 0, 0)
	for _, r := range d.references {
		if top, defined := d.tags[r.tag]; defined {
			d.link(tagLink, r.from, top, "")
		}
	}
}

// datum draws x in a column that starts at left.
func (d *diagram) datum(x ast.Sexpr, left, row int) figure {
	if d.isFull() {
		return d.figure(labelled(x, ellipsis), left, row)
	}
	switch x := x.(type) {
	case *ast.Pair:
		return d.list(x, left, row)
	case *ast.TagRef:
		b := d.atom(x, x.String())
		b.dashed, d.references = true, append(d.references, reference{b, x.Name})
		return d.figure(b, left, row)
	case *ast.TaggedSexpr:
		f := d.fan(d.atom(x, x.Name+"="), []branch{{"", x.Value}}, left, row)
		d.tags[x.Name] = f.top
		return f
	case *ast.Vector:
		items, bracket := unnamed(x.Items), "#("
		for i := range items {
			items[i].name = strconv.Itoa(i)
		}
		if read := spans.Dialect(x.At); read != nil {
			bracket = cmp.Or(read.Vector, bracket)
		}
		return d.fan(d.atom(x, spelledMark(bracket)), items, left, row)
	case *ast.Marked:
		return d.fan(d.atom(x, spelledMark(x.Mark)), unnamed(x.Items), left, row)
	}
	return d.figure(d.atom(x, x.String()), left, row)
}

// list draws a row of pairs. A slash is the empty list.
func (d *diagram) list(p *ast.Pair, left, row int) (whole figure) {
	var previous *box
	for earliest := left; ; {
		// The pair stands over its car, and leaves room for the arrow before it.
		car := d.datum(p.Car, max(left, earliest), row+1)
		next, more := p.Cdr.(*ast.Pair)
		_, last := p.Cdr.(*ast.Nil)
		b := &box{node: p, x: car.top.entry() + cellSize/2, y: row * rowHeight, width: 2 * cellSize, height: cellSize, isPair: true, isLast: last}
		d.draw(b)
		if d.link(carLink, b, car.top, ""); previous == nil {
			whole.top = b
		} else {
			d.link(cdrLink, previous, b, "")
		}
		previous, left, earliest = b, car.right+gap, b.right()+cdrLength
		if whole.right = max(car.right, b.right()); last {
			return whole
		}
		if !more || d.isFull() {
			tail := d.datum(p.Cdr, max(left, earliest), row)
			d.link(cdrLink, b, tail.top, "")
			whole.right = tail.right
			return whole
		}
		p = next
	}
}

// fan draws a box with its parts side by side below it.
func (d *diagram) fan(top *box, parts []branch, left, row int) figure {
	f := d.figure(top, left, row)
	for _, b := range parts {
		datum, _ := b.child.(ast.Sexpr)
		isLast := d.isFull()
		part := d.datum(datum, left, row+1)
		d.link(partLink, top, part.top, b.name)
		if left, f.right = part.right+gap, max(f.right, part.right); isLast {
			break
		}
	}
	return f
}

func (d *diagram) atom(x ast.Sexpr, text string) *box {
	if d.positions && !x.Span().IsZero() {
		text += "  @" + place(x.Span())
	}
	return labelled(x, source.Visible(text))
}

// figure draws one box in a column of its own.
func (d *diagram) figure(b *box, left, row int) figure {
	b.moveTo(left+b.width/2, row*rowHeight)
	d.draw(b)
	return figure{b, left + b.width}
}
