// Package record relates Go values to data. It decodes and encodes them for
// package codec, which documents the rules, and finds their differences for
// package edit. All three work from one plan for each type, made once.
package record

import (
	"encoding"
	"fmt"
	"math/big"
	"reflect"
	"sync"
	"time"

	"github.com/sexprc/sexprc/ast"
)

// A shape is the way in which a Go type stands in data.
type shape uint8

const (
	// These are one atom.
	boolean shape = iota
	signed
	unsigned
	floating
	text
	duration
	bigInt
	bigRat
	textual // with UnmarshalText or MarshalText

	// These are any one datum.
	raw     // ast.Sexpr, or a node's own type
	hooked  // with UnmarshalSexpr or MarshalSexpr
	dynamic // any

	// These have items.
	structure
	sequence
	mapping

	pointer
)

func (s shape) isAtom() bool   { return s <= textual }
func (s shape) hasItems() bool { return s >= structure }

// A plan is what is known of one Go type.
type plan struct {
	shape shape
	typ   reflect.Type
	// elem is for a pointer, a sequence or a mapping, and key for a mapping.
	elem, key *plan

	// fields holds the args and then the named fields, which are parts of it.
	fields, args, named []*field
	unknown             *field
	spans               []spanField
}

// base returns the plan of what p points to, or else p.
func (p *plan) base() *plan {
	if p.shape == pointer {
		return p.elem
	}
	return p
}

// isSet reports whether p is a map that a set can fill.
func (p *plan) isSet() bool {
	return p.shape == mapping && (p.elem.shape == boolean || (p.elem.shape == structure && p.elem.typ.NumField() == 0))
}

// The hooks, as package codec declares them.
type (
	unmarshaler interface{ UnmarshalSexpr(x ast.Sexpr) error }
	marshaler   interface{ MarshalSexpr() (ast.Sexpr, error) }
)

var plans sync.Map // from reflect.Type to *plan

func planOf(t reflect.Type) (*plan, error) {
	if p, ok := plans.Load(t); ok {
		return p.(*plan), nil
	}
	made := planner{}
	p, err := made.plan(t)
	if err != nil {
		return nil, fmt.Errorf("codec: %w", err)
	}
	// Only now are the plans of a recursive type all whole.
	for _, p := range made {
		for _, f := range p.fields {
			f.settle()
		}
	}
	plans.Store(t, p)
	return p, nil
}

// A planner holds the plans that are being made, so that a type may hold itself.
type planner map[reflect.Type]*plan

func (made planner) plan(t reflect.Type) (p *plan, err error) {
	if p = made[t]; p != nil {
		return p, nil
	}
	shape, ok := shapeOf(t)
	if !ok {
		return nil, fmt.Errorf("the type %v has no form as data", t)
	}
	p = &plan{shape: shape, typ: t}
	made[t] = p
	switch shape {
	case structure:
		err = made.structure(p)
	case mapping:
		p.key, err = made.plan(t.Key())
	}
	if err == nil && shape > structure {
		p.elem, err = made.plan(t.Elem())
	}
	return p, err
}

func shapeOf(t reflect.Type) (s shape, ok bool) {
	has := reflect.PointerTo(t).Implements
	switch {
	case t == reflect.TypeFor[time.Duration]():
		return duration, true
	case t == reflect.TypeFor[big.Int]():
		return bigInt, true
	case t == reflect.TypeFor[big.Rat]():
		return bigRat, true
	case t == reflect.TypeFor[ast.Span]():
		return 0, false
	case isNode(t):
		return raw, true
	case has(reflect.TypeFor[unmarshaler]()) || has(reflect.TypeFor[marshaler]()):
		return hooked, true
	case has(reflect.TypeFor[encoding.TextUnmarshaler]()) || has(reflect.TypeFor[encoding.TextMarshaler]()):
		return textual, true
	}
	switch zero := reflect.Zero(t); t.Kind() {
	case reflect.Bool:
		return boolean, true
	case reflect.String:
		return text, true
	case reflect.Struct:
		return structure, true
	case reflect.Slice, reflect.Array:
		return sequence, true
	case reflect.Map:
		return mapping, true
	case reflect.Pointer:
		return pointer, t.Elem().Kind() != reflect.Pointer
	case reflect.Interface:
		return dynamic, t.NumMethod() == 0
	default:
		switch {
		case zero.CanInt():
			return signed, true
		case zero.CanUint():
			return unsigned, true
		}
		return floating, zero.CanFloat()
	}
}

// isNode holds for ast.Sexpr and the pointers of package ast that are one, but
// not for a struct that embeds one.
func isNode(t reflect.Type) bool {
	sexpr := reflect.TypeFor[ast.Sexpr]()
	return t == sexpr || (t.Kind() == reflect.Pointer && t.Elem().PkgPath() == sexpr.PkgPath() && t.Implements(sexpr))
}
