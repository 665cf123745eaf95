package comments

import (
	"cmp"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// Find returns the comments of a file with their owners. The data were read from
// text, to whose start their spans give the offset base.
func Find(d *dialect.Syntax, text string, base int, data []ast.Sexpr) List {
	all, f := Scan(d, text), finder{dialect: d, text: text, base: base}
	if len(all) > 0 && len(data) > 0 {
		items := f.items(&ast.Vector{Items: data})
		f.assign(item{}, items, all[f.header(all, items[0].start):])
	}
	return all
}

type finder struct {
	dialect *dialect.Syntax
	text    string
	base    int
}

// An item is a datum with its offsets in the text.
type item struct {
	datum      ast.Sexpr
	start, end int
}

// header counts the comments before the first datum that an empty line parts from it.
func (f *finder) header(all List, first int) int {
	n := all.index(first)
	for ; n > 0; n-- {
		gap := f.text[all[n-1].End:first]
		if max(strings.Count(gap, "\n"), strings.Count(gap, "\r")) > 1 {
			break
		}
		first = all[n-1].Start
	}
	return n
}

// assign finds the owners of the comments in a datum with the given items.
func (f *finder) assign(parent item, items []item, all List) {
	next := 0
	for i := 0; i < len(all); i++ {
		c := &all[i]
		for next < len(items) && items[next].end <= c.Start {
			next++
		}
		switch {
		case next < len(items) && items[next].start < c.Start:
			inner := all[i:].Between(c.Start, items[next].end)
			f.assign(items[next], f.items(items[next].datum), inner)
			i += len(inner) - 1
		case c.Kind == scan.Directive || c.Kind == scan.Shebang || c.Kind == scan.Trailer:
		case next > 0 && i > 0 && all[i-1].Start >= items[next-1].end && f.continues(all[i-1], *c):
			c.belongTo(item{all[i-1].Owner, all[i-1].ownerStart, all[i-1].ownerEnd}, Beside)
		case next > 0 && f.oneLine(items[next-1].end, c.Start):
			c.belongTo(f.lastOnLine(items[next-1]), Beside)
		case next < len(items):
			c.belongTo(items[next], Above)
		default:
			c.belongTo(parent, Within)
		}
	}
}

func (c *Comment) belongTo(owner item, place Place) {
	c.Owner, c.ownerStart, c.ownerEnd, c.Place = owner.datum, owner.start, owner.end, place
}

// continues reports whether a comment is lined up right under one beside a datum.
func (f *finder) continues(above, c Comment) bool {
	if above.Place != Beside || above.Kind != scan.LineComment || c.Kind != scan.LineComment {
		return false
	}
	gap := strings.Trim(f.text[above.End:c.Start], " \t")
	return (len(gap) == 1 || gap == "\r\n") && source.Column(0, f.text[:above.Start]) == source.Column(0, f.text[:c.Start])
}

// lastOnLine returns the owner of a comment that follows x.
func (f *finder) lastOnLine(x item) item {
	lineStart := x.start + strings.LastIndexAny(f.text[x.start:x.end], "\r\n") + 1
	for x.start < lineStart {
		items := f.items(x.datum)
		if len(items) == 0 || items[len(items)-1].end < lineStart {
			break
		}
		x = items[len(items)-1]
	}
	return x
}

func (f *finder) oneLine(from, to int) bool { return !strings.ContainsAny(f.text[from:to], "\r\n") }

// items returns the data inside a datum, in the order of their text. The quote
// of 'x is only a mark there, and so is left out.
func (f *finder) items(parent ast.Sexpr) (items []item) {
	ast.Walk(parent, func(x ast.Sexpr) bool {
		if x == parent {
			return true
		}
		start, end := spans.Offsets(x.Span())
		start, end = start-f.base, end-f.base
		if _, isSymbol := x.(*ast.Symbol); !isSymbol || f.dialect.HeadOf(f.text[start:end]) == "" {
			items = append(items, item{x, start, end})
		}
		return false
	})
	slices.SortStableFunc(items, func(a, b item) int { return cmp.Compare(a.start, b.start) })
	return items
}
