// Package repair explains the mistakes in a text, and works out the edits that
// mend them. It acts only after an error, so it never changes what valid input
// means.
package repair

import (
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/repair/guess"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// A Mender is the scanner of a parser that returns no errors. Where a token does
// not fit, it notes the mistake and makes the token fit.
type Mender struct {
	scan.Scanner
	parser Parser
	findings
	history
	// A stray bracket is judged by all the text at hand, which depends on how a
	// stream is cut. That must not sway the other repairs.
	census, strayCensus censusTaker
}

// A Parser parses a form at a time: a top-level datum or datum comment.
type Parser interface {
	// SkipItems parses on to the end of the list that the parser is in.
	SkipItems()
	// Retry parses the current form again, after a patch.
	Retry() Attempt
}

// An Attempt is what a [Parser] made of a form.
type Attempt struct {
	// End is where the form ends.
	End int
	// Found holds the mistakes that lowering found in it.
	Found lexer.Diagnostics
}

// history is what diagnosing a form has to know of the earlier ones.
type history struct {
	// lastList is the latest form that was a list and began its line.
	lastList lexer.Span
	// firstList is the first such form since a mistake.
	firstList opening
	// soundSince is where the latest form with a mistake ends.
	soundSince int
	// planned holds the fixes for the brackets before the offset plannedUntil
	// that close nothing and have not been met yet.
	planned      []guess.Guess
	plannedUntil int
	// quoteGuessed says that the current form is read on a guess at a lost quote.
	quoteGuessed bool
	// strayEnd is where the latest bracket that closed nothing ends.
	strayEnd int
	// truncated says that more input could make all the rest valid, whatever
	// the repairs make of it.
	truncated bool
	// quietUntil is the offset before which all has been reported.
	quietUntil int
	reported   diag.Collector
	// searched counts the bytes that repairs have weighed.
	searched int
	effort   effort
	series   series
	recalled recollection
	// done says that a limit has ended the reading.
	done bool
	// judged says that the start of the input is known to be text in its dialect.
	judged bool
	conflictSearch
}

// Open starts scanning in for p.
func (m *Mender) Open(in *source.Input, p Parser) {
	m.Init(in)
	m.Filter, m.parser, m.soundSince = m, p, in.Base()
	m.judged = in.Base() > len(in.Mark) // a later piece of a file
	m.effort.open(in)
	m.reported.Limit = in.Config.MaxErrors
}

// Forget drops the mistakes of the last attempt at a form.
func (m *Mender) Forget() { m.findings = findings{} }

// Failed reports whether the attempt at the current form met a mistake or a limit.
func (m *Mender) Failed() bool { return len(m.found) > 0 || m.Halted != scan.Running }

// Unexpected returns the first token of the form that the grammar had no place for.
func (m *Mender) Unexpected() scan.Token { return m.unexpected }

// Passed notes a form that had no mistake, and starts with the token first.
func (m *Mender) Passed(first scan.Token, end int) {
	if scan.Openers.Has(first.Kind) && m.beginsLine(first.Start) {
		if m.lastList.IsZero() {
			m.firstList.keep(first.Start, m.In.Slice(first.Start, end))
		}
		m.lastList, m.In.Pinned = m.spanOf(first.Start, end), first.Start
	}
}

func (m *Mender) beginsLine(offset int) bool {
	i := offset - m.In.Base()
	return i == 0 || m.In.Text[i-1] == '\n' || m.In.Text[i-1] == '\r'
}

// findings is what went wrong in one attempt at a form.
type findings struct {
	found lexer.Diagnostics
	// end is where the form ends.
	end int
	// unexpected is the first token that the grammar had no place for.
	unexpected scan.Token
	// mismatch is the first of the closing brackets of the wrong kind.
	mismatch   scan.Token
	mismatches int
	// stray is a closing bracket outside all lists.
	stray scan.Token
	// ranOut is set once the end of the input has been reported, and
	// unclosed if that was for a bracket.
	ranOut, unclosed bool
	// squares counts the open square brackets of a dialect that has none.
	squares int
	// disguised says that a character passes for a bracket or a quote, and
	// pairedUntil is where the latest pair of such quotes ends.
	disguised   bool
	pairedUntil int
	// misplaced is the first mistake if it is a dot or a mark out of place.
	misplaced *lexer.Diagnostic
	// swaps holds the closing brackets of the wrong kind, with their openers.
	swaps []swap
	// conditions is made for the first private token.
	conditions *conditions
}

// report records a mistake at the next token.
func (m *Mender) report(d *lexer.Diagnostic) {
	if m.unexpected.Kind == scan.None {
		m.unexpected = m.Token
	}
	if !m.silent() {
		m.found = append(m.found, d)
	}
}

// silent reports whether further mistakes in this form would go unseen. Twice
// the limit are kept, since one place can be reported twice.
func (m *Mender) silent() bool {
	return m.Halted != scan.Running || m.ranOut || len(m.found)/2 > m.In.Config.MaxErrors
}

// A recollection is what [source.Input.Recall] gave for two windows.
type recollection struct {
	current, earlier *source.Window
	in               *source.Input
}

// recall keeps the latest answer, which takes a pass over the text.
func (m *Mender) recall(earlier *source.Window) *source.Input {
	if r := &m.recalled; r.current != m.In.Window || r.earlier != earlier {
		*r = recollection{m.In.Window, earlier, m.In.Recall(earlier)}
	}
	return m.recalled.in
}

func (m *Mender) spanOf(start, end int) lexer.Span { return spans.Between(m.In.Anchor, start, end) }

func (m *Mender) here() lexer.Span { return m.spanOf(m.Start, m.End) }

// tokenAt returns the span of an earlier token of the current form.
func (m *Mender) tokenAt(start int) lexer.Span { return m.spanOf(start, m.Rescan(start).End) }

func (m *Mender) dialect() *dialect.Syntax { return m.In.Config.Dialect }
