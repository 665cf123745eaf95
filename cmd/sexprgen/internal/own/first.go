package own

import (
	"fmt"
	"slices"

	"github.com/sexprc/sexprc/internal/reader/tags"
)

// An analysis works out which tokens each part of a grammar can start with,
// and refuses a grammar that one token of lookahead cannot parse.
type analysis struct {
	*tags.Grammar
	tokens TokenSet
	err    error
}

func (a *analysis) fail(p *tags.Production, format string, args ...any) {
	if a.err == nil && p.Form == tags.Tagged {
		a.err = p.Refuse(p.Fields[0], fmt.Errorf(format, args...))
	} else if a.err == nil {
		a.err = fmt.Errorf(format, args...)
	}
}

func optional(x *tags.Expr) bool { return x.Op == tags.Optional || x.Op == tags.ZeroOrMore }

// partsOf returns the parts of x if it is an op, and otherwise x alone.
func partsOf(op tags.Op, x *tags.Expr) []*tags.Expr {
	if x.Op == op {
		return x.Parts
	}
	return []*tags.Expr{x}
}

// kind returns the kind of token that a terminal matches.
func (a *analysis) kind(p *tags.Production, t tags.Terminal) string {
	kinds := a.tokens.literals[t.Text]
	switch {
	case t.Kind == "" && len(kinds) == 1:
		return kinds[0]
	case t.Kind == "" || (t.Text != "" && !slices.Contains(kinds, t.Kind)):
		a.fail(p, "no lexer rule matches just %q", t.Text)
	}
	return t.Kind
}

func (a *analysis) firstOfProduction(p *tags.Production) []string {
	if p.Form != tags.Tagged {
		a.fail(p, "%s is not supported, since it has no tags", p.Type)
		return nil
	}
	return a.firstOfChoice(p, p.Body)
}

func (a *analysis) firstOfChoice(p *tags.Production, x *tags.Expr) (first []string) {
	for _, alternative := range partsOf(tags.Choice, x) {
		terms := partsOf(tags.Sequence, alternative)
		if !slices.ContainsFunc(terms, func(t *tags.Expr) bool { return !optional(t) }) {
			a.fail(p, "an alternative that can match nothing is not supported")
		}
		first = a.union(p, first, a.firstOfTerms(p, terms))
	}
	return first
}

func (a *analysis) firstOfTerms(p *tags.Production, terms []*tags.Expr) (first []string) {
	for i, t := range terms {
		if t.Op == tags.Ahead && (i+1 == len(terms) || terms[i+1].Op != tags.Child) {
			a.fail(p, "lookahead is supported only before @@")
		}
		if first = a.union(p, first, a.firstOfTerm(p, t)); !optional(t) {
			break
		}
	}
	return first
}

func (a *analysis) firstOfTerm(p *tags.Production, t *tags.Expr) []string {
	switch t.Op {
	case tags.Take:
		return []string{a.kind(p, a.Terminals[t.Terminal])}
	case tags.Child:
		if s := t.Slot; s.Pointer == s.Slice || s.Slice != s.ElemPointer {
			a.fail(p, "@@ into a field of type %s is not supported", s.Path.Last().Type)
		}
		return a.firstOfProduction(t.Slot.Child)
	case tags.Sequence, tags.Choice:
		return a.firstOfChoice(p, t)
	case tags.Keep, tags.Optional, tags.ZeroOrMore, tags.OneOrMore:
		return a.firstOfChoice(p, t.Parts[0])
	case tags.Ahead:
		if t.Parts[0].Op == tags.Take { // it narrows what the next term starts with
			return a.firstOfTerm(p, t.Parts[0])
		}
	default:
	}
	a.fail(p, "lookahead past one token, negation and the non-empty modifier are not supported")
	return nil
}

func (a *analysis) union(p *tags.Production, x, y []string) []string {
	for _, kind := range y {
		if slices.Contains(x, kind) {
			a.fail(p, "backtracking is not supported, and %s can start two things here", kind)
		}
	}
	return slices.Concat(x, y)
}
