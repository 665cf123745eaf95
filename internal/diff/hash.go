package diff

import (
	"math"

	"github.com/sexprc/sexprc/ast"
)

// hash is the same for equal data, and in every run, so that reports are too.
func (t *tree) hash(n id) uint64 {
	switch x := t.nodes[n].datum.(type) {
	case *ast.Symbol:
		return hashText(1, x.Name)
	case *ast.String:
		return hashText(2, x.Value)
	case *ast.Keyword:
		return hashText(3, x.Name)
	case *ast.Verbatim:
		return hashText(4, x.Text)
	case *ast.Int:
		return mix(5, uint64(x.Value))
	case *ast.Float:
		return mix(6, math.Float64bits(x.Value))
	}
	shape := t.shape(n)
	if shape == "" {
		return hashText(7, t.nodes[n].datum.String())
	}
	inOrder, inAnyOrder := hashText(8, shape), uint64(0)
	for child, end := n+1, t.end(n); child < end; child = t.end(child) {
		if h := t.nodes[child].hash; t.floats(child) {
			inAnyOrder += h
		} else {
			inOrder = mix(inOrder, h)
		}
	}
	return mix(inOrder, inAnyOrder)
}

// floats reports whether a node's place in its parent means nothing. The atoms
// of a record keep theirs, even where its fields do not.
func (t *tree) floats(n id) bool {
	parent := &t.nodes[t.nodes[n].parent]
	if !parent.unordered {
		return false
	}
	_, inRecord := parent.datum.(*ast.Pair)
	return !inRecord || t.nodes[n].size > 1
}

func hashText(kind uint64, text string) uint64 {
	const prime = 0x100000001B3
	h := kind
	for i := range len(text) {
		h = (h ^ uint64(text[i])) * prime
	}
	return mix(kind, h)
}

func mix(a, b uint64) uint64 {
	const odd = 0x9E3779B97F4A7C15
	h := (a*odd + b + 1) * odd
	h = (h ^ h>>32) * odd
	return h ^ h>>29
}
