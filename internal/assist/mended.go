package assist

import (
	"errors"
	"math"
	"slices"
	"sort"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// A mended is a text that has been made to read, so that one mistake does not
// hide the datum around it. Nobody sees it, so any guess will do.
//
// What must go is blanked out. So only insertions move the rest.
type mended struct {
	text    string
	dialect *dialect.Syntax
	data    []ast.Sexpr
	// inserted holds the offset of each byte that the original lacks, in order.
	inserted []int
}

// unrepaired spends no time on the true place of a mistake, and unlimited reads
// past any number of them.
func unrepaired(c *config.Config) { c.Unrepaired = true }
func unlimited(c *config.Config)  { c.MaxErrors = math.MaxInt32 }

// mend applies the fixes of the known mistakes, and then cruder ones to what is left.
func mend(text string, known lexer.Diagnostics, options []grammar.Option) *mended {
	const mostRounds, mostInRound = 8, 1000
	options = append(slices.Clip(options), unrepaired, grammar.WithMaxErrors(mostInRound))
	m := &mended{text: text, dialect: config.New(options...).Dialect}
	var edits []Edit
	for _, d := range known {
		if d.Fix != nil {
			edits = append(edits, editOf(d.Fix))
		}
	}
	for range mostRounds {
		m.apply(edits)
		var err error
		var mistakes lexer.Diagnostics
		if m.data, err = lower.ReadSexprs(m.text, options...); !errors.As(err, &mistakes) {
			break
		}
		edits = edits[:0]
		for _, d := range mistakes {
			edits = append(edits, m.silence(d))
		}
	}
	return m
}

func editOf(fix *lexer.Fix) Edit { return Edit{RangeOf(fix.Span), fix.Insert} }

// silence returns an edit that does away with a mistake, whatever was meant.
func (m *mended) silence(d *lexer.Diagnostic) Edit {
	at, kind := RangeOf(d.Span), scan.Classify(m.dialect, d.Span.Text())
	switch {
	case d.Fix != nil:
		return editOf(d.Fix)
	case diag.Of(d) == diag.UnclosedBracket:
		return m.closers()
	case diag.Of(d) == diag.MissingDatum && scan.Closers.Has(kind):
		return Edit{Range{at.Start, at.Start}, " ()"}
	}
	return Edit{Range: at}
}

// closers returns the edit that closes all that is open at the end.
func (m *mended) closers() Edit {
	var open []byte
	for t := range scan.Over(m.dialect, m.text).All() {
		if scan.Openers.Has(t.Kind) {
			open = append(open, t.Kind.Closer().Bracket()...)
		} else if scan.Closers.Has(t.Kind) && len(open) > 0 {
			open = open[:len(open)-1]
		}
	}
	slices.Reverse(open)
	return Edit{Range{len(m.text), len(m.text)}, "\n" + string(open)}
}

// apply makes edits, but for those that overlap an earlier one.
func (m *mended) apply(edits []Edit) {
	if len(edits) == 0 {
		return
	}
	slices.SortStableFunc(edits, func(a, b Edit) int { return a.Start - b.Start })
	var out strings.Builder
	var inserted []int
	done, earlier := 0, m.inserted
	// pass puts a text of the same length in the place of the next bytes.
	pass := func(text string) {
		for ; len(earlier) > 0 && earlier[0] < done+len(text); earlier = earlier[1:] {
			inserted = append(inserted, out.Len()+earlier[0]-done)
		}
		out.WriteString(text)
		done += len(text)
	}
	for _, e := range edits {
		if e.Start < done {
			continue
		}
		pass(m.text[done:e.Start])
		// A fix may span text that it keeps, and that must keep its offsets.
		for text := e.Text; text != "" || done < e.End; {
			switch old := m.text[done:e.End]; {
			case len(old) == len(text) || (old != "" && text != "" && old[0] == text[0]):
				pass(text[:1])
				text = text[1:]
			case len(old) > len(text):
				pass(" ")
			default:
				inserted = append(inserted, out.Len())
				out.WriteByte(text[0])
				text = text[1:]
			}
		}
	}
	pass(m.text[done:])
	m.text, m.inserted = out.String(), inserted
}

// rangeOf returns where a span of the mended text is in the original.
func (m *mended) rangeOf(s ast.Span) Range {
	r := RangeOf(s)
	return Range{m.original(r.Start), m.original(r.End)}
}

func (m *mended) original(offset int) int { return offset - sort.SearchInts(m.inserted, offset) }

// before returns where an offset of the original is in the mended text, in front
// of whatever was inserted there.
func (m *mended) before(offset int) int {
	return offset + sort.Search(len(m.inserted), func(i int) bool { return m.inserted[i]-i >= offset })
}

// after is like before, but behind what was inserted.
func (m *mended) after(offset int) int { return m.before(offset+1) - 1 }
