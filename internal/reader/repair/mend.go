package repair

import (
	"strings"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/repair/guess"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
)

// Mend is called when the next token is not in the set that the production at
// offset owner needs. It reports the mistake and supplies such a token.
func (m *Mender) Mend(want scan.Set, owner int) {
	switch want {
	case 1 << scan.RParen:
		m.mendCloser(scan.RParen, owner)
	case 1 << scan.RBracket:
		m.mendCloser(scan.RBracket, owner)
	case 1 << scan.RBrace:
		m.mendCloser(scan.RBrace, owner)
	default:
		m.mendOperand(want, owner)
	}
}

func (m *Mender) mendOperand(want scan.Set, owner int) {
	mark := m.tokenAt(owner)
	if m.Kind == scan.EOF {
		m.runOut(diag.MissingDatum.At(mark, "%s needs a datum after it, but the input ends", source.Quote(mark.Text())))
	} else {
		d := diag.MissingDatum.At(m.here(), "expected a datum after %s, found %s", source.Quote(mark.Text()), source.Quote(m.Text()))
		m.reportMisplaced(d)
	}
	kind := scan.Placeholder
	for !want.Has(kind) {
		kind++
	}
	m.Insert(kind)
}

func (m *Mender) mendCloser(closer scan.Kind, owner int) {
	if !(scan.Closers | 1<<scan.EOF).Has(m.Kind) {
		m.reportMisplaced(m.explainLeftover(owner))
		m.parser.SkipItems()
	}
	if m.Kind == closer || m.Halted != scan.Running {
		return
	}
	if m.Kind == scan.EOF {
		if !m.ranOut {
			opener := m.tokenAt(owner)
			m.unclosed = true
			m.runOut(diag.UnclosedBracket.At(opener, "this %s is never closed", source.Quote(opener.Text())))
		}
		m.Insert(closer) // so that the fence of a series stays up
		return
	}
	if m.mismatches++; m.mismatches == 1 {
		m.mismatch = m.Token
	}
	if m.silent() {
		return
	}
	opener := m.tokenAt(owner)
	d := diag.MismatchedBracket.At(m.here(), "expected `%s`, found `%s`", closer.Bracket(), m.Text())
	d.Notes = []lexer.Note{{Span: opener, Message: "the list opens here, with " + source.Quote(opener.Text())}}
	d.Fix = &lexer.Fix{Span: d.Span, Insert: closer.Bracket()}
	m.swaps = append(m.swaps, swap{d, m.Rescan(owner).Kind, m.Kind})
	m.report(d)
}

// A swap is a closing bracket of the wrong kind.
type swap struct {
	*lexer.Diagnostic
	opener, closer scan.Kind
}

// explainMismatches says how sure it is that the closers are wrong, and not their
// openers. It does not matter where both kinds of bracket make a list.
func (m *Mender) explainMismatches() {
	for _, s := range m.swaps {
		other := scan.Classify(m.dialect(), guess.Opener(s.closer))
		if s.Fix.Sure = scan.Lists.Has(s.opener) && scan.Lists.Has(other) && m.mismatches == 1 && !m.ranOut; !s.Fix.Sure {
			s.Hint = "a guess: write `" + s.Fix.Insert + "` in its place"
		}
	}
}

// reportMisplaced records a dot or a mark out of place. A lost bracket may be to blame.
func (m *Mender) reportMisplaced(d *lexer.Diagnostic) {
	if m.hintAtDot(d); len(m.found) == 0 && d.Suggestion == nil {
		m.misplaced = d
	}
	m.report(d)
}

// explainLeftover describes a dot or a datum where a list has to end.
func (m *Mender) explainLeftover(owner int) *lexer.Diagnostic {
	switch opener := m.Rescan(owner).Kind; {
	case scan.Collections.Has(opener) && m.tokenAt(owner).Text() != m.dialect().Vector:
		return diag.MisplacedDot.At(m.here(), "%s cannot have a dot inside it", source.Quote(m.tokenAt(owner).Text()))
	case !scan.Lists.Has(opener):
		return diag.MisplacedDot.At(m.here(), "a vector cannot have a dot")
	case !scan.Dots.Has(m.Kind):
		return diag.MisplacedDot.At(m.here(), "only one datum may follow the dot of a list")
	}
	return diag.MisplacedDot.At(m.here(), "a dot can stand only between the last two data of a list")
}

// Stray reports a token that can start no form.
func (m *Mender) Stray() {
	if scan.Dots.Has(m.Kind) {
		m.reportMisplaced(diag.MisplacedDot.At(m.here(), "a dot can stand only inside a list"))
		if kin := m.dialect().Kin; kin != nil {
			if word := m.As(kin, m.Start); scan.Atoms.Has(word.Kind) {
				m.End = word.End
			}
		}
	} else {
		m.stray = m.Token
		m.report(diag.UnopenedBracket.At(m.here(), "this `%s` closes nothing", m.Text()))
	}
}

// runOut reports that the input ended too early. Nothing after that is news.
func (m *Mender) runOut(d *lexer.Diagnostic) {
	d.Incomplete = true
	m.report(d)
	m.ranOut = true
}

// hintAtDot suggests the dialect's kin where a dot is part of a word, as in .5 or "...".
func (m *Mender) hintAtDot(d *lexer.Diagnostic) {
	kin := m.dialect().Kin
	if kin == nil || m.silent() {
		return
	}
	const reach = 64
	before := m.In.Slice(max(m.Start-reach, m.In.Base()), m.Start)
	start := m.Start - len(before) + strings.LastIndexAny(before, " \t\r\n\f()\"'`,;") + 1
	word := m.As(kin, start)
	if text := m.In.Slice(word.Start, word.End); scan.Atoms.Has(word.Kind) && word.Kind != scan.String && strings.Contains(text, ".") {
		diag.TryDialect(kin).Because("where " + source.Quote(text) + " is one atom").On(d)
	}
}
