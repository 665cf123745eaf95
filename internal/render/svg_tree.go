package render

import "slices"

// A subtree is a node that has been placed among its siblings, with all that is below it.
type subtree struct {
	*box
	// name is that of the field which holds it.
	name     string
	children []*subtree
	// offset is how far it is to the right of its parent.
	offset int
}

// The measures of the name above a box.
const captionWidth, captionHeight = 7, 15

// tree draws each node above the middle of its children, and subtrees as close
// together as their outlines allow. That is Reingold and Tilford's layout.
func (p *picture) tree(n Node) {
	before := p.boxes
	root, o := p.measure(branch{"", n})
	p.boxes = before // they are counted again as they are drawn
	left := 0
	for _, row := range o.rows {
		left = min(left, row.left+o.shift)
	}
	p.subtree(root, -left, 0)
}

// measure returns a subtree, and its outline around the middle of its root.
func (p *picture) measure(b branch) (t *subtree, o outline) {
	label, branches := ellipsis, []branch(nil)
	if !p.isFull() {
		label, branches = p.sketch(b.child)
	}
	p.boxes++
	t = &subtree{box: labelled(b.child, label), name: b.name}
	middle := 0
	for _, next := range branches {
		isLast := p.isFull()
		child, own := p.measure(next)
		o, child.offset = o.beside(own)
		if t.children, middle = append(t.children, child), child.offset/2; isLast {
			break
		}
	}
	if i := slices.IndexFunc(t.children, func(child *subtree) bool { return isSlight(child.offset - middle) }); i >= 0 {
		middle = t.children[i].offset
	}
	for _, child := range t.children {
		child.offset -= middle
	}
	o.shift -= middle
	half := (max(t.width, len(t.name)*captionWidth) + 1) / 2
	for range t.rows() {
		o.rows = append(o.rows, extent{-half - o.shift, half - o.shift})
	}
	return t, o
}

// rows returns how many its own box takes: more than one for a long label.
func (t *subtree) rows() int { return 1 + (t.height-atomHeight+rowHeight-1)/rowHeight }

func (p *picture) subtree(t *subtree, x, row int) {
	t.moveTo(x, row*rowHeight)
	p.draw(t.box)
	for _, child := range t.children {
		p.subtree(child, x+child.offset, row+t.rows())
		end := child.top()
		if child.name != "" {
			end -= captionHeight
		}
		p.add(`<path d="%s" %s/>`+"\n", elbow(t.box, child.box, end), stroke)
		p.caption(child.name, child.x, child.top()-captionHeight/3, "middle")
	}
}

// An outline holds how far some subtrees reach in each row. The lowest row comes
// first, and shift is added to all, so that a parent need not copy or touch them.
type outline struct {
	rows  []extent
	shift int
}

type extent struct{ left, right int }

func (o outline) fromTop(i int) *extent { return &o.rows[len(o.rows)-1-i] }

// beside moves next to the right until it is clear of o. It returns the outline of
// both, for which it uses them up, and the distance.
func (o outline) beside(next outline) (_ outline, distance int) {
	shared := min(len(o.rows), len(next.rows))
	for i := range shared {
		distance = max(distance, o.fromTop(i).right+o.shift+gap-next.fromTop(i).left-next.shift)
	}
	next.shift += distance
	taller := o
	if len(next.rows) > shared {
		taller = next
	}
	for i := range shared {
		*taller.fromTop(i) = extent{o.fromTop(i).left + o.shift - taller.shift, next.fromTop(i).right + next.shift - taller.shift}
	}
	return taller, distance
}
