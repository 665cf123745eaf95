package record

import (
	"maps"
	"reflect"
	"slices"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// A Subject is what is decoded or compared: one record, or the data of a file.
type Subject struct {
	X ast.Sexpr
	// File says that X is a vector of top-level data.
	File bool
	// Options add to those that X was read with.
	Options []grammar.Option
}

func (s Subject) value(p *plan, c *config.Config) value {
	if !s.File {
		return asRecord(p, s.X, c.Codec.Exact)
	}
	v, _ := itemsOf(s.X)
	only, p := v.single(), p.base()
	if list, ok := itemsOf(only); ok && p.shape == sequence && isOneDatum(p, c.Dialect, c.Codec.Exact) &&
		(p.bracket != usual || bracketOf(list.at) == vectorBracket) {
		return value{at: only}
	}
	if only != nil && p.ocaml {
		return value{at: only}
	}
	return v
}

// config returns the settings for s.
func (s Subject) config() *config.Config {
	if s.Options == nil {
		return configOf(s.X)
	}
	c := *configOf(s.X)
	c.Codec.Members, c.Codec.Tags = slices.Clip(c.Codec.Members), maps.Clone(c.Codec.Tags)
	for _, apply := range s.Options {
		if apply != nil {
			apply(&c)
		}
	}
	return &c
}

// configOf returns the settings that x was read with, or else the defaults.
func configOf(x ast.Sexpr) *config.Config {
	if c := spans.Config(x.Span()); c != nil {
		return c
	}
	return config.New[func(*config.Config)]()
}

// asRecord returns the value of a record: what follows its head, if it has one.
func asRecord(p *plan, x ast.Sexpr, exact bool) (v value) {
	list, _ := x.(*ast.Pair)
	if p = p.base(); list == nil || !isAtom(list.Car) || unquoted(x) != x || p.shape == union || p.bracket != usual || (exact && p.shape == dynamic) {
		return value{at: x}
	}
	if p.ocaml {
		return asOCamlRecord(p, list)
	}
	if isKeyword(list.Car) && (p.shape == mapping || lookUp(p.named, list.Car) != nil) {
		return value{at: x} // a property list
	}
	if (p.shape == dynamic && couldBeElement(p, list.Car)) || (p.shape == sequence && couldBeElement(p.elem.base(), list.Car)) {
		return value{at: x}
	}
	v.setAfterHead(list)
	return v
}

// couldBeElement reports whether the first item of a list is of the type p, and
// so no head. A name is a head even among names.
func couldBeElement(p *plan, first ast.Sexpr) bool {
	_, isName := first.(*ast.Symbol)
	isName = (isName && exactIn(first) == nil) || isKeyword(first)
	switch {
	case p.shape.hasItems():
		return false
	case !p.shape.isAtom() || p.shape == text || p.shape == textual:
		_, isWord := wordOf(atomIn(first))
		return !isName && (isWord || p.shape != text)
	}
	trial := decoder{mistakes: diag.Collector{Limit: 1}}
	trial.datum(p, first, reflect.New(p.typ).Elem())
	return trial.mistakes.Len() == 0
}
