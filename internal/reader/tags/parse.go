package tags

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"text/scanner"
)

// A parser reads the tags of one production. After a mistake it sees only their end.
type parser struct {
	*reader
	production *Production
	words      []word
	// capturing is set inside the operand of @.
	capturing bool
	// flags holds the captures that are one fixed token, into a bool.
	flags []*Slot
	err   error
}

func (r *reader) parseTags(production *Production) (*Expr, error) {
	words, err := wordsOf(production)
	if err != nil {
		return nil, err
	}
	p := &parser{reader: r, production: production, words: words}
	body := p.choice()
	p.expect(scanner.EOF, "a term")
	for _, flag := range p.flags {
		// @"#f" alone records that #f was there. Beside @"#t" it is a value.
		shares := func(s *Slot) bool { return s != flag && s.Path.String() == flag.Path.String() }
		if !slices.ContainsFunc(production.Slots, shares) {
			flag.Conversion = Flag
		}
	}
	return body, p.err
}

func (p *parser) check(at word, err error) {
	if err != nil && p.err == nil {
		p.err, p.words = p.production.Refuse(at.field, err), p.words[len(p.words)-1:]
	}
}

func (p *parser) next() word {
	w := p.words[0]
	if w.class != scanner.EOF {
		p.words = p.words[1:]
	}
	return w
}

func (p *parser) skip(class rune) bool { return p.words[0].class == class && p.next().class == class }

func (p *parser) expect(class rune, what string) word {
	w := p.next()
	if w.class != class {
		p.check(w, fmt.Errorf("expected %s, found %s", what, w))
	}
	return w
}

func join(op Op, parts []*Expr) *Expr {
	if len(parts) == 1 {
		return parts[0]
	}
	return &Expr{Op: op, Parts: parts}
}

func apply(op Op, operand *Expr) *Expr { return &Expr{Op: op, Parts: []*Expr{operand}} }

// choice = sequence { "|" sequence }
func (p *parser) choice() *Expr {
	parts := []*Expr{p.sequence()}
	for p.skip('|') {
		parts = append(parts, p.sequence())
	}
	return join(Choice, parts)
}

// sequence = term { term }
func (p *parser) sequence() *Expr {
	parts := []*Expr{p.term()}
	for p.words[0].class != scanner.EOF && !strings.ContainsRune("|)]}", p.words[0].class) {
		parts = append(parts, p.term())
	}
	return join(Sequence, parts)
}

// term = operand [ "?" | "*" | "+" | "!" ]
func (p *parser) term() *Expr {
	e := p.operand()
	for i, op := range [...]Op{Optional, ZeroOrMore, OneOrMore, NonEmpty} {
		if p.skip(rune("?*+!"[i])) {
			return apply(op, e)
		}
	}
	return e
}

// operand = capture | ( "~" | "!" ) operand | group | kind | literal [ ":" kind ]
func (p *parser) operand() *Expr {
	var t Terminal
	switch w := p.next(); w.class {
	case '@':
		return p.capture(w)
	case '~', '!':
		return apply(Not, p.operand())
	case '[':
		return apply(Optional, p.group(']'))
	case '{':
		return apply(ZeroOrMore, p.group('}'))
	case '(':
		if !p.skip('?') {
			return p.group(')')
		}
		if p.skip('!') {
			return apply(NotAhead, p.group(')'))
		}
		p.expect('=', `"=" or "!" after "(?"`)
		return apply(Ahead, p.group(')'))
	case scanner.Ident:
		t.Kind = p.kind(w)
	case scanner.String:
		if t.Text = w.text; p.skip(':') {
			t.Kind = p.kind(p.expect(scanner.Ident, "a kind of token"))
		}
	default:
		p.check(w, fmt.Errorf("expected a term, found %s", w))
	}
	return &Expr{Op: Take, Terminal: p.terminal(t)}
}

func (p *parser) group(closer rune) *Expr {
	e := p.choice()
	p.expect(closer, `"`+string(closer)+`"`)
	return e
}

func (p *parser) kind(w word) string {
	if w.text != "EOF" {
		p.check(w, p.checkKind(w.text))
	}
	return w.text
}

// capture = "@" ( "@" | operand )
func (p *parser) capture(at word) *Expr {
	if p.capturing {
		p.check(at, errors.New("a capture cannot stand inside another"))
	}
	s := &Slot{Number: len(p.production.Slots), Path: at.field}
	p.production.Slots = append(p.production.Slots, s)
	if p.skip('@') {
		var err error
		s.peel(func(t Type) bool { return t.Has(ParseMethod) })
		s.Child, err = p.reader.production(s.Elem)
		p.check(at, err)
		return &Expr{Op: Child, Slot: s}
	}
	p.check(at, s.forTokens())
	p.capturing = true
	operand := p.operand()
	if p.capturing = false; operand.Op == Take {
		t := p.Terminals[operand.Terminal]
		s.Single = t != Terminal{} && t.Kind != "EOF"
		if s.Conversion == Bool && !s.Slice && (t.Text != "" || t.Kind == "EOF") {
			p.flags = append(p.flags, s)
		}
	}
	return &Expr{Op: Keep, Parts: []*Expr{operand}, Slot: s}
}
