package eval

import (
	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/course/machine"
)

// A Value is the result of a program. [Source] refuses one that takes more than
// 16 MiB to print.
type Value struct {
	text    string
	outcome machine.Outcome
}

// String returns the value as sexprc eval prints it, without the end of the
// line. It is "" if the program ends in a definition, which has no value.
func (v Value) String() string { return v.text }

// Sexpr returns the value as a datum, for [ast.AsFloat], [ast.AsList] and their
// kin. A number of L1 to L3 is an *[ast.Int] if it is whole and fits, and else an
// *[ast.Float].
//
// It is an error if there is no value, if the value is or holds a procedure, or
// if its lists nest more than 50,000 deep.
func (v Value) Sexpr() (ast.Sexpr, error) { return v.outcome.Sexpr() }
