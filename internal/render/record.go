package render

import (
	"fmt"
	"reflect"
	"strings"
	"sync"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/arith"
	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
)

// A record is a node seen by reflection. The Go structs are named as the
// courses name theirs, so a new kind of node needs no code in this package.
type record struct {
	tag    string
	fields []field
}

type field struct {
	name  string
	value reflect.Value
	// nested says that the value is a node or a slice of nodes.
	nested bool
}

// A plan is what the records of one type of node have in common.
type plan struct {
	tag, goName  string
	isProduction bool
	fields       []plannedField
}

type plannedField struct {
	index            int
	name, courseName string
	nested           bool
}

var plans sync.Map // by the reflect.Type of a node

func planOf(n Node) *plan {
	known, _ := plans.Load(reflect.TypeOf(n))
	if p, ok := known.(*plan); ok {
		return p
	}
	t := reflect.Indirect(reflect.ValueOf(n)).Type()
	p := &plan{tag: t.Name(), goName: strings.Replace(reflect.TypeOf(n).String(), "*", "&", 1)}
	_, p.isProduction = t.FieldByName("EndPos")
	for i := range t.NumField() {
		if f := t.Field(i); f.IsExported() && f.Type != reflect.TypeFor[lexer.Span]() && f.Type != reflect.TypeFor[grammar.Node]() {
			p.fields = append(p.fields, plannedField{i, f.Name, lowerFirst(f.Name), holdsNodes(f.Type)})
		}
	}
	plans.Store(reflect.TypeOf(n), p)
	return p
}

// holdsNodes reports whether t is a node or a slice of nodes.
func holdsNodes(t reflect.Type) bool {
	if t.Kind() == reflect.Slice {
		t = t.Elem()
	}
	return t.Implements(reflect.TypeFor[Node]())
}

// room is where a caller keeps the fields of a record, so that they make no garbage.
type room [4]field

// record lists the fields of n but its span, and but the alternatives that a
// production has not taken.
func (p *plan) record(n Node, in *room, course bool) record {
	v, r := reflect.Indirect(reflect.ValueOf(n)), record{tag: p.tag, fields: in[:0]}
	for i := range p.fields {
		f := &p.fields[i]
		value := v.Field(f.index)
		if p.isProduction && ((f.nested && value.IsNil()) || (!f.nested && value.IsZero())) {
			continue
		}
		name := f.name
		if course {
			name = f.courseName
		}
		r.fields = append(r.fields, field{name, value, f.nested})
	}
	return r
}

// courseRecord returns the record of n under the names that the course texts print.
func courseRecord(n Node, in *room) record {
	r := planOf(n).record(n, in, true)
	switch n := n.(type) {
	case *l1.Program:
		r.fields = r.fields[1:] // the course's has no level
	case arith.Exp:
		r.tag = lowerFirst(r.tag)
	case lexer.Token:
		r.tag, r.fields = n.Kind, r.fields[1:]
	}
	return r
}

func lowerFirst(name string) string { return strings.ToLower(name[:1]) + name[1:] }

// nodeIn returns the node that a field or a slice element holds.
func nodeIn(v reflect.Value) (Node, bool) {
	if v.Kind() == reflect.Slice || v.Kind() == reflect.String {
		return nil, false // and Interface would copy it to the heap
	}
	n, ok := v.Interface().(Node)
	return n, ok
}

// sexprOf returns the source of a node, or else its structure as a list.
func sexprOf(n Node) ast.Sexpr {
	switch n := n.(type) {
	case ast.Sexpr:
		return n
	case interface{ Sexpr() ast.Sexpr }:
		return n.Sexpr()
	}
	r := courseRecord(n, new(room))
	items := []ast.Sexpr{&ast.Symbol{Name: strings.ToLower(r.tag)}}
	var add func(v reflect.Value)
	add = func(v reflect.Value) {
		if child, ok := nodeIn(v); ok {
			items = append(items, sexprOf(child))
		} else if v.Kind() == reflect.String {
			items = append(items, &ast.String{Value: v.String(), At: n.Span()})
		} else {
			for i := range v.Len() {
				add(v.Index(i))
			}
		}
	}
	for _, f := range r.fields {
		add(f.value)
	}
	return ast.List(items...)
}

// place returns a span as "1:2-3:4".
func place(span lexer.Span) string {
	start, end := span.Start(), span.End()
	return fmt.Sprintf("%d:%d-%d:%d", start.Line, start.Column, end.Line, end.Column)
}
