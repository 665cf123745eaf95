package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// An analysis works out which tokens each part of a grammar can start with,
// and refuses a grammar that one token of lookahead cannot parse.
type analysis struct {
	productions map[string]*production
	tokens      tokenSet
	entered     map[string]bool
	err         error
}

func (a *analysis) fail(p *production, format string, args ...any) {
	if a.err == nil {
		a.err = errors.New("production " + p.name + ": " + fmt.Sprintf(format, args...))
	}
}

func (t *term) optional() bool { return t.Repeat == "?" || t.Repeat == "*" }

// kind returns the kind of token that a terminal matches.
func (a *analysis) kind(p *production, t *term) string {
	kind := t.Token
	if t.Literal != "" {
		kinds := a.tokens.literals[strings.Trim(t.Literal, "'")]
		if kind == "" && len(kinds) == 1 {
			kind = kinds[0]
		} else if !slices.Contains(kinds, kind) {
			kind = ""
		}
	}
	if !slices.Contains(a.tokens.names, kind) {
		a.fail(p, "no lexer rule matches just %s%s", t.Literal, t.Token)
	}
	return kind
}

func (a *analysis) firstOfProduction(p *production) []string {
	if a.entered[p.name] {
		a.fail(p, "left recursion is not supported")
		return nil
	}
	a.entered[p.name] = true
	defer delete(a.entered, p.name)
	return a.firstOfChoice(p, p.body)
}

func (a *analysis) firstOfChoice(p *production, c *choice) (first []string) {
	for _, alternative := range c.Alternatives {
		if !slices.ContainsFunc(alternative.Terms, func(t *term) bool { return !t.optional() }) {
			a.fail(p, "an alternative that can match nothing is not supported")
		}
		first = a.union(p, first, a.firstOfTerms(p, alternative.Terms))
	}
	return first
}

func (a *analysis) firstOfTerms(p *production, terms []*term) (first []string) {
	for _, t := range terms {
		if first = a.union(p, first, a.firstOfTerm(p, t)); !t.optional() {
			break
		}
	}
	return first
}

func (a *analysis) firstOfTerm(p *production, t *term) []string {
	switch {
	case t.Group != nil:
		return a.firstOfChoice(p, t.Group)
	case !t.Child:
		return []string{a.kind(p, t)}
	}
	f := p.fieldOf(t)
	child := a.productions[f.child()]
	if child == nil || !strings.HasPrefix(strings.TrimPrefix(f.goType, "[]"), "*") {
		a.fail(p, "@@ into a field of type %s is not supported", f.goType)
		return nil
	}
	return a.firstOfProduction(child)
}

func (a *analysis) union(p *production, x, y []string) []string {
	for _, kind := range y {
		if slices.Contains(x, kind) {
			a.fail(p, "backtracking is not supported, and %s can start two things here", kind)
		}
	}
	return slices.Concat(x, y)
}
