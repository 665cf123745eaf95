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
	"github.com/sexprc/sexprc/internal/config"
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
	union   // an interface whose members were named
	tagged  // codec.Tagged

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
	members   []member
	variant
	// quoting and bracket are set for the types that say what they are written as.
	quoting quoting
	bracket bracket
	// option says that a pointer is OCaml's () or (value).
	option bool

	// fields holds the args and then the named fields, which are parts of it.
	fields, args, named []*field
	// inline lists those of the named fields whose entries are members of a union.
	inline  []*field
	unknown *field
	spans   []spanField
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

// A variant holds the options that plans depend on.
type variant struct {
	ocaml bool
	// unions is a chain of their members, which unlike a slice can be compared.
	unions any
}

type memberLink struct {
	config.Member
	earlier any
}

func variantOf(c *config.Codec) variant {
	v := variant{ocaml: c.OCaml}
	for _, m := range c.Members {
		v.unions = memberLink{m, v.unions}
	}
	return v
}

type planKey struct {
	typ reflect.Type
	variant
}

var plans sync.Map // from a planKey, or a type if there are no options, to *plan

func (v variant) planOf(t reflect.Type) (*plan, error) {
	var key any = t
	if v.ocaml || v.unions != nil {
		key = planKey{t, v}
	}
	if p, ok := plans.Load(key); ok {
		return p.(*plan), nil
	}
	made := planner{v, map[reflect.Type]*plan{}}
	p, err := made.plan(t)
	if err != nil {
		return nil, fmt.Errorf("codec: %w", err)
	}
	// Only now are the plans of a recursive type all whole.
	for _, p := range made.plans {
		for _, f := range p.fields {
			f.settle(p)
		}
	}
	plans.Store(key, p)
	return p, nil
}

// A planner holds the plans that are being made, so that a type may hold itself.
type planner struct {
	variant
	plans map[reflect.Type]*plan
}

func (made planner) plan(t reflect.Type) (p *plan, err error) {
	if p = made.plans[t]; p != nil {
		return p, nil
	}
	shape, ok := shapeOf(t)
	members := made.membersOf(t)
	switch {
	case members != nil:
		shape = union
	case !ok && t.Kind() == reflect.Interface:
		return nil, fmt.Errorf("the type %v has no form as data, unless WithUnion names its members", t)
	case !ok:
		return nil, fmt.Errorf("the type %v has no form as data", t)
	}
	p = &plan{shape: shape, typ: t, variant: made.variant, option: made.ocaml && shape == pointer}
	p.quoting, p.bracket = exactTypes.kindOf(t)
	made.plans[t] = p
	switch shape {
	case union:
		err = made.union(p, members)
	case tagged:
		p.elem, err = made.plan(reflect.TypeFor[any]())
	case structure:
		err = made.structure(p)
	case mapping:
		p.key, err = made.plan(t.Key())
	}
	if err == nil && shape > structure {
		p.elem, err = made.plan(t.Elem())
	}
	if p.option && err == nil && (p.elem.shape == bigInt || p.elem.shape == bigRat) {
		p.option = false // these are always held by pointers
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
	case t == exactTypes.Tagged:
		return tagged, true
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
