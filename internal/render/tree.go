package render

import "strconv"

// A treeWriter draws a node for the terminal.
type treeWriter struct{ *buffer }

func (w treeWriter) write(n Node) { w.subtree(branch{"", n}, "", 0) }

func (w treeWriter) subtree(b branch, margin string, depth int) {
	label, branches := w.sketch(b.child)
	if depth > deepest {
		w.put("(level " + strconv.Itoa(depth) + ") ")
	}
	from := w.offset()
	if b.name != "" {
		w.put(b.name + ": ")
	}
	w.put(label)
	w.locate(b.child, from)
	for i, next := range branches {
		fork, below := "├── ", "│   "
		if i == len(branches)-1 {
			fork, below = "└── ", "    "
		}
		if depth >= deepest {
			below = ""
		}
		w.endLine()
		w.put(margin + fork)
		w.subtree(next, margin+below, depth+1)
	}
}
