package assist

import (
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/editing/comments"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// A Name is what is known of the one at a cursor.
type Name struct {
	At Range
	// Sites are where it is defined or bound, and Uses where else it stands.
	Sites, Uses []Range
	// Code is the start of its definition, and About a sentence. Either may be "".
	Code, About string
}

// A Candidate is a name that may be typed.
type Candidate struct {
	Name   string
	Kind   Kind
	Detail string
}

// A resolver knows the names of a text.
type resolver interface {
	nameAt(offset int) Name
	// visibleAt returns the nearest first.
	visibleAt(offset int) []Candidate
}

func (d *Document) newResolver() resolver {
	if d.isProgram() {
		return newScopeResolver(d)
	}
	return outlineResolver{d}
}

// NameAt returns the name that a cursor is in or next to, or the zero Name.
func (d *Document) NameAt(offset int) Name { return d.names().nameAt(offset) }

// Completions returns the names that may stand at a cursor, the nearest first,
// and the part of one that has been typed. There are none in a string or a comment.
func (d *Document) Completions(offset int) (typed Range, all []Candidate) {
	m := d.mended()
	typed, at := Range{offset, offset}, m.before(offset)
	for t := range scan.Over(m.dialect, m.text).All() {
		if t.Start >= at {
			break
		}
		switch {
		case t.End < at:
		case t.Kind == scan.LineComment || (t.End > at && (scan.Comments | scan.Strings).Has(t.Kind)):
			return typed, nil
		case (scan.Atoms &^ scan.Strings).Has(t.Kind):
			typed.Start = m.original(t.Start)
		}
	}
	return typed, d.names().visibleAt(offset)
}

// excerpt returns the first so many lines of a form, moved to the margin.
func (d *Document) excerpt(form Range, lines int) string {
	const longest = 2000
	margin := form.Start - strings.LastIndexAny(d.text[:form.Start], "\r\n") - 1
	all := strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(source.Clip(d.slice(form), longest)), "\n")
	shown := slices.Clone(all[:min(len(all), lines)])
	for i, line := range shown {
		shown[i] = line[min(margin, len(line)-len(strings.TrimLeft(line, " \t"))):]
	}
	if len(all) > lines {
		shown[lines-1] += " …"
	}
	return strings.Join(shown, "\n")
}

// documented returns the start of a definition, below the comments that it owns.
// That is enough to show the parameters and most of a doc string, in any dialect.
func (d *Document) documented(form Range) string {
	const mostLines = 10
	m := d.mended()
	above, _ := comments.Find(m.dialect, m.text, 0, m.data).Around(m.after(form.Start), m.before(form.End))
	var lines []string
	for _, c := range above[max(len(above)-mostLines, 0):] {
		lines = append(lines, d.excerpt(Range{m.original(c.Start), m.original(c.End)}, mostLines))
	}
	return strings.Join(append(lines, d.excerpt(form, mostLines)), "\n")
}
