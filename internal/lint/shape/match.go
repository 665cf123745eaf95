package shape

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/astutil"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// A Misfit says where a form departs from its shape. The zero Misfit is a fit.
type Misfit struct {
	problem problem
	// at is the item that is wrong or surplus, or the list that lacks one.
	at ast.Sexpr
	// wanted is the slot that was not filled, in a sequence. That is the inside of
	// a bracket, or else of the form itself.
	wanted  *slot
	in      *sequence
	bracket *slot
}

type problem uint8

const (
	none problem = iota
	wrong
	surplus
	lacking
	// uncallable is an expression that starts with no Operator.
	uncallable
	// dropped is a value in a body that nothing can use.
	dropped
)

// Found reports whether there is anything wrong.
func (m Misfit) Found() bool { return m.problem != none }

// reach says how far the match got.
func (m Misfit) reach() int {
	if m.problem == lacking {
		return spans.End(m.at.Span())
	}
	return spans.Start(m.at.Span())
}

// Match holds the operands of x to the shape of its head, which the table has.
func (t *Table) Match(d *dialect.Syntax, head string, x ast.Sexpr, operands []ast.Sexpr) Misfit {
	m := matcher{d, t.slots["Operator"], t.slots["Hole"], t.slots["Wildcard"], t.slots["Inert"]}
	var furthest Misfit
	for _, way := range t.heads[head].ways {
		misfit := m.sequence(way, x, operands)
		if !misfit.Found() {
			return misfit
		}
		if !furthest.Found() || misfit.reach() > furthest.reach() {
			furthest = misfit
		}
	}
	return furthest
}

type matcher struct {
	dialect *dialect.Syntax
	// These are nil if the table has none.
	operator, hole, wildcard, inert *slot
}

// states has a bit for each slot that the next item may fill, and one more for the end.
type states uint32

// from returns the states that are open once the slots before an index are filled.
func (s *sequence) from(i int) (open states) {
	for open = 1 << i; i < len(s.operands) && s.operands[i].optional; open |= 1 << i {
		i++
	}
	if s.group >= 0 && (i == s.group || i == len(s.operands)) {
		open |= 1<<s.group | 1<<len(s.operands)
	}
	return open
}

func (m matcher) sequence(s *sequence, list ast.Sexpr, items []ast.Sexpr) Misfit {
	if slices.ContainsFunc(items, func(x ast.Sexpr) bool { return m.is(m.wildcard, x) }) {
		return Misfit{}
	}
	open := s.from(0)
	for _, item := range items {
		next, misfit := states(0), Misfit{problem: surplus, at: item}
		for i, o := range s.operands {
			if open&(1<<i) == 0 {
				continue
			}
			switch tried := m.fit(o.slot, item); {
			case tried.Found() && misfit.in == nil: // a misfit inside the item says more
				misfit = tried
			case tried.Found():
			case o.many:
				next |= 1<<i | s.from(i+1)
			default:
				next |= s.from(i + 1)
			}
		}
		if open = next; open == 0 {
			if misfit.in == nil {
				misfit.in = s
			}
			return misfit
		}
	}
	if open&(1<<len(s.operands)) != 0 {
		return m.body(s, items)
	}
	misfit := Misfit{problem: lacking, at: list, in: s}
	for i, o := range s.operands {
		if open&(1<<i) != 0 {
			misfit.wanted = o.slot
		}
	}
	return misfit
}

// body looks for a value that is thrown away, among items that fit.
func (m matcher) body(s *sequence, items []ast.Sexpr) Misfit {
	last := len(s.operands) - 1
	for i := last; last >= 0 && s.operands[last].word == "body" && i < len(items)-1; i++ {
		if m.is(m.inert, items[i]) {
			return Misfit{problem: dropped, at: items[i], in: s}
		}
	}
	return Misfit{}
}

// is reports whether x fits a special slot. It looks for no other inside x, which
// would take time for each level.
func (m matcher) is(special *slot, x ast.Sexpr) bool {
	return special != nil && !matcher{dialect: m.dialect}.fit(special, x).Found()
}

func (m matcher) fit(s *slot, x ast.Sexpr) Misfit {
	switch x = withoutMetadata(x); {
	case x == nil, m.is(m.hole, x):
	case s.choices != nil:
		return m.choose(s, x)
	case !isOfKind(m.dialect, x, s):
		return Misfit{problem: wrong, at: x, wanted: s}
	case s.inside != nil:
		return m.bracket(s, x)
	case s.takes == anExpression:
		if call, ok := x.(*ast.Pair); ok && m.operator != nil && m.fit(m.operator, call.Car).Found() {
			return Misfit{problem: uncallable, at: call.Car, wanted: s}
		}
	}
	return Misfit{}
}

func (m matcher) choose(s *slot, x ast.Sexpr) Misfit {
	misfit := Misfit{problem: wrong, at: x, wanted: s}
	for _, choice := range s.choices {
		switch tried := m.fit(choice, x); {
		case !tried.Found() && choice.refuses:
			return misfit
		case !tried.Found():
			return tried
		case !choice.refuses && tried.problem != wrong || tried.in != nil:
			if misfit.in == nil || tried.reach() > misfit.reach() {
				misfit = tried
			}
		}
	}
	return misfit
}

func (m matcher) bracket(s *slot, x ast.Sexpr) Misfit {
	items := slices.Collect(ast.Items(x))
	if vector, ok := x.(*ast.Vector); ok {
		items = vector.Items
	}
	misfit := m.sequence(s.inside, x, items)
	if !astutil.IsNil(ast.Tail(x)) && items != nil && s.takes == aList && misfit.problem == lacking && misfit.at == x {
		return Misfit{} // the tail may stand for the rest
	}
	if misfit.in == s.inside {
		misfit.bracket = s
	}
	return misfit
}

// withoutMetadata returns the x of ^meta x and of #0=x. After too many marks it
// gives nil, since each of them asks again.
func withoutMetadata(x ast.Sexpr) ast.Sexpr {
	const most = 8
	for range most {
		if tagged, ok := x.(*ast.TaggedSexpr); ok {
			x = tagged.Value
		} else if marked, ok := x.(*ast.Marked); ok && len(marked.Items) == 2 && dialect.IsMetadata(marked.Mark) {
			x = marked.Items[1]
		} else {
			return x
		}
	}
	return nil
}
