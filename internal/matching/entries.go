package matching

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/forms"
	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// EntryWidth returns how many items an entry has in a map or a set, or else 0.
func EntryWidth(d *dialect.Syntax, x ast.Sexpr) int {
	switch marked, _ := x.(*ast.Marked); {
	case marked == nil:
	case marked.Mark == d.Map:
		return 2
	case marked.Mark == d.Customs.Records.Set:
		return 1
	}
	return 0
}

// matchEntries matches a map or a set, whose entries are so many items wide. If
// they do not fit as they stand, it tries them in the pattern's order.
func (r *matcher) matchEntries(n *node, x *ast.Marked, width int, values []ast.Sexpr) mismatch {
	items := x.Items
	if m := r.matchItems(n, x, items, nil); m.failed() {
		if items = r.arrange(n, items, width); items == nil || r.matchItems(n, x, items, nil).failed() {
			return m
		}
		if values != nil {
			r.arranged = append(r.arranged, x)
		}
	}
	if values == nil {
		return mismatch{}
	}
	return r.matchItems(n, x, items, values)
}

// arrange puts the entries that a pattern names where it has them, or returns nil.
// The others keep their order.
func (r *matcher) arrange(n *node, items []ast.Sexpr, width int) (arranged []ast.Sexpr) {
	if len(items)%width != 0 || slices.ContainsFunc(items, forms.Splices) {
		return nil
	}
	entries := slices.Collect(slices.Chunk(items, width))
	// A step is the index of a named entry, or -1 for a repetition.
	var steps []int
	named := map[int]bool{}
	for rest := n.elements; len(rest) > 0; {
		if rest[0].repeats {
			steps, rest = append(steps, -1), rest[1:]
			continue
		}
		if len(rest) < width || rest[width-1].repeats || rest[0].op != literalOp {
			return nil
		}
		at := slices.IndexFunc(entries, func(entry []ast.Sexpr) bool { return Equal(r.dialect, rest[0].literal, entry[0]) })
		if at < 0 || named[at] {
			return nil
		}
		named[at], steps, rest = true, append(steps, at), rest[width:]
	}
	next, repetitions := 0, n.repetitions
	for _, step := range steps {
		if step >= 0 {
			arranged = append(arranged, entries[step]...)
			continue
		}
		// A repetition takes one run of the others, and the last takes all that are left.
		for repetitions--; next < len(entries); {
			if next++; !named[next-1] {
				arranged = append(arranged, entries[next-1]...)
			} else if repetitions > 0 {
				break
			}
		}
	}
	if len(arranged) < len(items) {
		return nil
	}
	return arranged
}
