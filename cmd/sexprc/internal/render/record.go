package render

import (
	"fmt"
	"reflect"
	"strings"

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
}

// recordOf lists the fields of n but its span, and but the alternatives that a
// production has not taken.
func recordOf(n Node) record {
	v := reflect.Indirect(reflect.ValueOf(n))
	r := record{tag: v.Type().Name()}
	_, isProduction := v.Type().FieldByName("EndPos")
	for i := range v.NumField() {
		f := v.Type().Field(i)
		switch f.Type {
		case reflect.TypeFor[lexer.Span](), reflect.TypeFor[grammar.Node]():
		default:
			if f.IsExported() && (!isProduction || !v.Field(i).IsZero()) {
				r.fields = append(r.fields, field{f.Name, v.Field(i)})
			}
		}
	}
	return r
}

// courseRecord is like recordOf, under the names that the course texts print.
func courseRecord(n Node) record {
	r := recordOf(n)
	switch n := n.(type) {
	case *l1.Program:
		r.fields = r.fields[1:] // the course's has no level
	case arith.Exp:
		r.tag = lowerFirst(r.tag)
	case lexer.Token:
		r.tag, r.fields = n.Kind, r.fields[1:]
	}
	for i, f := range r.fields {
		r.fields[i].name = lowerFirst(f.name)
	}
	return r
}

func lowerFirst(name string) string { return strings.ToLower(name[:1]) + name[1:] }

// nodeIn returns the node that a field or a slice element holds.
func nodeIn(v reflect.Value) (Node, bool) {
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
	r := courseRecord(n)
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
