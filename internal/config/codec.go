package config

import "reflect"

// Codec holds the options of package codec.
type Codec struct {
	Exact, OCaml, IgnoreUnknown, Compact bool

	Members []Member
	// Tags holds a func(ast.Sexpr) (ast.Sexpr, error) for each name. Package ast
	// comes after this one.
	Tags map[string]any
}

// A Member is a type that a value of an interface type, its union, may have.
type Member struct{ Union, Type reflect.Type }
