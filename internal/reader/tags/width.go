package tags

import "strings"

// FewestData returns how many data in a row e takes at least. A list counts as
// one, and so does a mark together with what it marks.
func (g *Grammar) FewestData(e *Expr) int {
	m := measure{g, map[*Production]width{}}
	return m.expr(e).data
}

// A width is the data that a part of a tag starts, and the brackets that it leaves open.
type width struct{ data, open int }

type measure struct {
	*Grammar
	known map[*Production]width
}

func (m measure) expr(e *Expr) (w width) {
	switch e.Op {
	case Take:
		return m.Terminals[e.Terminal].width()
	case Child:
		return m.production(e.Slot.Child)
	case Not:
		return width{data: 1}
	case Keep, OneOrMore, NonEmpty, Choice:
		for i, part := range e.Parts {
			if other := m.expr(part); i == 0 || other.data < w.data {
				w = other
			}
		}
	case Sequence:
		for _, part := range e.Parts {
			next := m.expr(part)
			if w.open <= 0 {
				w.data += next.data
			}
			w.open += next.open
		}
	case Optional, ZeroOrMore, Ahead, NotAhead:
	}
	return w
}

func (m measure) production(p *Production) width {
	if _, ok := m.known[p]; !ok {
		m.known[p] = width{data: 1} // for one that holds itself, or that has no tags
		if p.Form == Tagged {
			m.known[p] = m.expr(p.Body)
		}
		for i, member := range p.Members {
			if w := m.production(member); i == 0 || w.data < m.known[p].data {
				m.known[p] = w
			}
		}
	}
	return m.known[p]
}

// width goes by names, since this package must not import the generated kinds.
func (t Terminal) width() width {
	switch t.Kind {
	case "RParen", "RBracket", "RBrace":
		return width{open: -1}
	case "LParen", "LBracket", "LBrace", "HashParen", "BytesParen", "OpenParen", "OpenBracket", "OpenBrace":
		return width{1, 1}
	case "EOF", "Quote", "Backquote", "Comma", "CommaAt", "SyntaxMark", "Mark", "Label":
		return width{}
	}
	switch {
	case t.Text == ")", t.Text == "]", t.Text == "}":
		return width{open: -1}
	case t.Text != "" && strings.ContainsAny(t.Text[len(t.Text)-1:], "([{"):
		return width{1, 1}
	case t.Text == "'", t.Text == "`", t.Text == ",", t.Text == ",@":
		return width{}
	}
	return width{data: 1}
}

// OptionalTail returns the parts at the end of e that may all be absent, as the
// type is in "(f x) - t", or nil.
func OptionalTail(e *Expr) *Expr {
	switch {
	case e.Op == Child && e.Slot.Child.Form == Tagged:
		return OptionalTail(e.Slot.Child.Body)
	case e.Op != Sequence:
		return nil
	}
	first := len(e.Parts)
	for first > 1 && (e.Parts[first-1].Op == Optional || e.Parts[first-1].Op == ZeroOrMore) {
		first--
	}
	if first == len(e.Parts) {
		return nil
	}
	return join(Sequence, e.Parts[first:])
}
