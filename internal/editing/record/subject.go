package record

import (
	"reflect"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// A Subject is what is decoded or compared: one record, or the data of a file.
type Subject struct {
	X ast.Sexpr
	// File says that X is a vector of top-level data.
	File bool
}

func (s Subject) value(p *plan) value {
	if s.File {
		v, _ := itemsOf(s.X)
		return v
	}
	return asRecord(p, s.X)
}

// configOf returns the settings that x was read with, or else the defaults.
func configOf(x ast.Sexpr) *config.Config {
	if c := spans.Config(x.Span()); c != nil {
		return c
	}
	return config.New[func(*config.Config)]()
}

// asRecord returns the value of a record: what follows its head, if it has one.
func asRecord(p *plan, x ast.Sexpr) (v value) {
	list, _ := x.(*ast.Pair)
	if p = p.base(); list == nil || !isAtom(list.Car) || unquoted(x) != x {
		return value{at: x}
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
