package assist

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// A Fold is a datum, or a run of comments, that takes several lines.
type Fold struct {
	Range
	Comment bool
}

// Folds returns them in the order of their starts.
func (d *Document) Folds() []Fold {
	m, line := d.mended(), source.LinesOf(d.text).NumberAt
	all := m.commentRuns(line)
	for _, datum := range m.data {
		ast.Walk(datum, func(x ast.Sexpr) bool {
			r := m.rangeOf(x.Span())
			all = append(all, Fold{Range: r})
			return line(r.Start) < line(r.End)
		})
	}
	all = slices.DeleteFunc(all, func(f Fold) bool { return line(f.Start) == line(f.End) })
	slices.SortStableFunc(all, func(a, b Fold) int { return a.Start - b.Start })
	return all
}

// commentRuns returns each run of lines that hold only comments.
func (m *mended) commentRuns(line func(offset int) int) (runs []Fold) {
	codeEnd := -1
	for t := range scan.Over(m.dialect, m.text).All() {
		switch r, n := (Range{m.original(t.Start), m.original(t.End)}), len(runs); {
		case !scan.Comments.Has(t.Kind):
			codeEnd = r.End
		case codeEnd >= 0 && line(r.Start) == line(codeEnd):
		case n > 0 && line(runs[n-1].End)+1 == line(r.Start) && codeEnd <= runs[n-1].Start:
			runs[n-1].End = r.End
		default:
			runs = append(runs, Fold{r, true})
		}
	}
	return runs
}

// Selections returns the data around a cursor, from the outside in.
func (d *Document) Selections(offset int) []Range {
	m := d.mended()
	var ranges []Range
	for _, x := range m.dataAt(offset) {
		ranges = append(ranges, m.rangeOf(x.Span()))
	}
	return slices.Compact(ranges)
}

// dataAt returns the data around a cursor, from the outside in. The last may be
// just behind it, unless another starts there.
func (m *mended) dataAt(offset int) []ast.Sexpr {
	around := m.dataWhere(func(r Range) bool { return r.Start <= offset && offset < r.End })
	behind := m.dataWhere(func(r Range) bool { return r.Start < offset && offset <= r.End })
	if n := len(around); len(behind) > n && (n == 0 || m.rangeOf(around[n-1].Span()).Start != offset) {
		return behind
	}
	return around
}

func (m *mended) dataWhere(holds func(Range) bool) (found []ast.Sexpr) {
	for _, datum := range m.data {
		ast.Walk(datum, func(x ast.Sexpr) bool {
			inside := holds(m.rangeOf(x.Span()))
			if inside {
				found = append(found, x)
			}
			return inside
		})
	}
	return found
}
