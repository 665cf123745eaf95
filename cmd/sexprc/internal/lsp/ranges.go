package lsp

import (
	"cmp"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// folds returns the data and the comments that take several lines. Of those that
// start on one line, the longest stands for all.
func (doc *document) folds() []foldingRange {
	all := doc.commentFolds()
	for _, datum := range doc.data() {
		ast.Walk(datum, func(x ast.Sexpr) bool {
			r := doc.rangeOf(x.Span())
			all = append(all, foldingRange{StartLine: r.Start.Line, EndLine: r.End.Line})
			return r.End.Line > r.Start.Line
		})
	}
	all = slices.DeleteFunc(all, func(f foldingRange) bool { return f.EndLine == f.StartLine })
	slices.SortFunc(all, func(a, b foldingRange) int { return cmp.Or(a.StartLine-b.StartLine, b.EndLine-a.EndLine) })
	return slices.CompactFunc(all, func(a, b foldingRange) bool { return a.StartLine == b.StartLine })
}

// commentFolds returns each run of lines that hold only comments.
func (doc *document) commentFolds() []foldingRange {
	all, codeLine := []foldingRange{}, -1
	for t, err := range grammar.Tokens(strings.NewReader(doc.content), doc.report().Options...) {
		if err != nil {
			continue
		}
		switch r, n := doc.rangeOf(t.At), len(all); {
		case !strings.HasSuffix(t.Kind, "Comment"):
			codeLine = r.End.Line
		case r.Start.Line == codeLine:
		case n > 0 && all[n-1].EndLine+1 == r.Start.Line && codeLine < all[n-1].StartLine:
			all[n-1].EndLine = r.End.Line
		default:
			all = append(all, foldingRange{r.Start.Line, r.End.Line, "comment"})
		}
	}
	return all
}

// selections returns, for each position, the data around it from the inside out.
func (doc *document) selections(positions []position) []*selectionRange {
	// Clients read nested JSON by recursion, and some give up early.
	const deepest = 100
	all := []*selectionRange{}
	for _, p := range positions {
		offset := doc.offsetOf(p)
		around := doc.dataAround(func(start, end int) bool { return start <= offset && offset < end })
		if after := doc.dataAround(func(start, end int) bool { return start < offset && offset <= end }); len(after) > len(around) && !startsAt(around, offset) {
			around = after // the cursor is just behind a datum
		}
		var chain *selectionRange
		for _, s := range around[max(len(around)-deepest, 0):] {
			chain = &selectionRange{doc.rangeOf(s), chain}
		}
		if chain == nil {
			at := doc.positionOf(offset)
			chain = &selectionRange{Range: textRange{at, at}}
		}
		all = append(all, chain)
	}
	return all
}

// dataAround returns the spans of the data that hold a place, outermost first.
func (doc *document) dataAround(holds func(start, end int) bool) (around []ast.Span) {
	for _, datum := range doc.data() {
		ast.Walk(datum, func(x ast.Sexpr) bool {
			inside := holds(spans.Offsets(x.Span()))
			if inside && (len(around) == 0 || around[len(around)-1] != x.Span()) {
				around = append(around, x.Span())
			}
			return inside
		})
	}
	return around
}

func startsAt(around []ast.Span, offset int) bool {
	return len(around) > 0 && spans.Start(around[len(around)-1]) == offset
}
