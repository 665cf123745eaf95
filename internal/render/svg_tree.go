package render

// A subtree is a node that has been measured, with all that is below it.
type subtree struct {
	*box
	// name is that of the field which holds it.
	name     string
	children []*subtree
	// column is the width of all of it, and below that of its children.
	column, below int
}

// The measures of the name above a box.
const captionWidth, captionHeight = 7, 15

// tree draws a node above its children, each in a column of its own.
func (p *picture) tree(n Node) {
	before := p.boxes
	root := p.measure(branch{"", n})
	p.boxes = before // they are counted again as they are drawn
	p.subtree(root, 0, 0)
}

func (p *picture) measure(b branch) *subtree {
	label, branches := ellipsis, []branch(nil)
	if !p.isFull() {
		label, branches = p.sketch(b.child)
	}
	p.boxes++
	t := &subtree{box: labelled(b.child, label), name: b.name, below: -gap}
	for _, next := range branches {
		isLast := p.isFull()
		child := p.measure(next)
		if t.children, t.below = append(t.children, child), t.below+gap+child.column; isLast {
			break
		}
	}
	t.column = max(t.width, len(t.name)*captionWidth, t.below)
	return t
}

// subtree draws t in the column that starts at left, with its first line at y.
func (p *picture) subtree(t *subtree, left, y int) {
	x, next := left+t.column/2, left+(t.column-t.below)/2
	for _, child := range t.children {
		p.subtree(child, next, y+t.height-atomHeight+rowHeight)
		next += child.column + gap
	}
	if count := len(t.children); count > 0 {
		x = (t.children[0].x + t.children[count-1].x) / 2
	}
	half := max(t.width, len(t.name)*captionWidth) / 2
	t.moveTo(min(max(x, left+half), left+t.column-half), y)
	p.draw(t.box)
	for _, child := range t.children {
		end := child.top()
		if child.name != "" {
			end -= captionHeight
		}
		p.add(`<path d="%s" %s/>`+"\n", elbow(t.box, child.box, end), stroke)
		p.caption(child.name, child.x, child.top()-captionHeight/3, "middle")
	}
}
