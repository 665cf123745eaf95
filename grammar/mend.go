package grammar

import (
	"strings"

	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
)

// trouble is what went wrong in one attempt at a form.
type trouble struct {
	found lexer.Diagnostics
	// stumble is the first token that the grammar had no place for.
	stumble scan.Token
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
}

// report records a mistake at the next token.
func (p *parser) report(d *lexer.Diagnostic) {
	if p.stumble.Kind == scan.None {
		p.stumble = p.Token
	}
	if !p.silent() {
		p.found = append(p.found, d)
	}
}

// silent reports whether further mistakes in this form would go unseen. Twice
// the limit are kept, since one place can be reported twice.
func (p *parser) silent() bool {
	return p.Halted != scan.Running || p.ranOut || len(p.found)/2 > p.In.Config.MaxErrors
}

// mend is called when the next token is not in the set that the production at
// offset owner needs. It reports the mistake and supplies such a token.
func (p *parser) mend(want scan.Set, owner int) {
	switch want {
	case 1 << scan.RParen:
		p.mendCloser(scan.RParen, owner)
	case 1 << scan.RBracket:
		p.mendCloser(scan.RBracket, owner)
	case 1 << scan.RBrace:
		p.mendCloser(scan.RBrace, owner)
	default:
		p.mendOperand(want, owner)
	}
}

func (p *parser) mendOperand(want scan.Set, owner int) {
	mark := p.tokenAt(owner)
	if p.Kind == scan.EOF {
		p.runOut(mark.Errorf("%s needs a datum after it, but the input ends", source.Quote(mark.Text())))
	} else {
		d := p.here().Errorf("expected a datum after %s, found %s", source.Quote(mark.Text()), source.Quote(p.Text()))
		p.report(p.withDotHint(d))
	}
	kind := scan.Placeholder
	for !want.Has(kind) {
		kind++
	}
	p.Insert(kind)
}

func (p *parser) mendCloser(closer scan.Kind, owner int) {
	if !p.at(scan.Closers | 1<<scan.EOF) {
		p.report(p.withDotHint(p.explainLeftover(owner)))
		p.skipLeftovers()
	}
	if p.Kind == closer || p.Halted != scan.Running {
		return
	}
	opener := p.tokenAt(owner)
	if p.Kind == scan.EOF {
		p.unclosed = p.unclosed || !p.ranOut
		p.runOut(opener.Errorf("this %s is never closed", source.Quote(opener.Text())))
		return
	}
	if p.mismatches++; p.mismatches == 1 {
		p.mismatch = p.Token
	}
	d := p.here().Errorf("expected `%s`, found `%s`", closer.Bracket(), p.Text())
	d.Notes = []lexer.Note{{Span: opener, Message: "the list opens here, with " + source.Quote(opener.Text())}}
	d.Fix = &lexer.Fix{Span: d.Span, Insert: closer.Bracket()}
	p.report(d)
}

// explainLeftover describes a dot or a datum where a list has to end.
func (p *parser) explainLeftover(owner int) *lexer.Diagnostic {
	switch opener := p.Rescan(owner).Kind; {
	case scan.Collections.Has(opener) && p.tokenAt(owner).Text() != p.dialect().Vector:
		return p.here().Errorf("%s cannot have a dot inside it", source.Quote(p.tokenAt(owner).Text()))
	case !scan.Lists.Has(opener):
		return p.here().Errorf("a vector cannot have a dot")
	case !scan.Dots.Has(p.Kind):
		return p.here().Errorf("only one datum may follow the dot of a list")
	}
	return p.here().Errorf("a dot can stand only between the last two data of a list")
}

// skipLeftovers goes on to the end of the list. It parses what it passes, to
// find the other mistakes in it.
func (p *parser) skipLeftovers() {
	for !p.at(scan.Closers | 1<<scan.EOF) {
		switch {
		case p.at(firstSexpr):
			p.parseSexpr()
		case p.at(firstSexprComment):
			p.parseSexprComment()
		default:
			p.take()
		}
	}
}

// skipStray reports and passes a token that can start no form.
func (p *parser) skipStray() {
	if scan.Dots.Has(p.Kind) {
		p.report(p.withDotHint(p.here().Errorf("a dot can stand only inside a list")))
		if kin := p.dialect().Kin; kin != nil {
			if word := p.As(kin, p.Start); scan.Atoms.Has(word.Kind) {
				p.End = word.End
			}
		}
	} else {
		p.stray = p.Token
		p.report(p.here().Errorf("this `%s` closes nothing", p.Text()))
	}
	p.take()
}

// runOut reports that the input ended too early. Nothing after that is news.
func (p *parser) runOut(d *lexer.Diagnostic) {
	d.Incomplete = true
	p.report(d)
	p.ranOut = true
}

// withDotHint suggests the dialect's kin where a dot is part of a word, as in .5 or "...".
func (p *parser) withDotHint(d *lexer.Diagnostic) *lexer.Diagnostic {
	kin := p.dialect().Kin
	if kin == nil || p.silent() {
		return d
	}
	const reach = 64
	before := p.In.Slice(max(p.Start-reach, p.In.Base()), p.Start)
	start := p.Start - len(before) + strings.LastIndexAny(before, " \t\r\n\f()\"'`,;") + 1
	word := p.As(kin, start)
	if text := p.In.Slice(word.Start, word.End); scan.Atoms.Has(word.Kind) && word.Kind != scan.String && strings.Contains(text, ".") {
		d.Hint = kin.Try() + ", where " + source.Quote(text) + " is one atom"
	}
	return d
}

func (p *parser) here() lexer.Span { return p.spanOf(p.Start, p.End) }

// tokenAt returns the span of an earlier token of the current form.
func (p *parser) tokenAt(start int) lexer.Span { return p.spanOf(start, p.Rescan(start).End) }

func (p *parser) dialect() *dialect.Syntax { return p.In.Config.Dialect }
