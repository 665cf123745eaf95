package lang

import (
	"io"
	"iter"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/grammar"
)

// A Lowering is what this package needs of package lower. It cannot import that,
// since lower.ChooseDialect reads a program to choose how it is read.
//
// It is an interface so that the linker drops the languages from a program that
// only reads data.
type Lowering interface {
	Stream(io.Reader, ...grammar.Option) iter.Seq2[ast.Sexpr, error]
	ReadOne(string, ...grammar.Option) (ast.Sexpr, error)
	Lower(Language, ast.Sexpr) (Node, error)
	Rewrite(Rewrite, l1.Node, l1.Level) (l1.Node, error)
}

var lowering Lowering

// Register is called by package lower. Whoever reads through this package must
// import that one, if only as _.
func Register(l Lowering) { lowering = l }

// Data is lower.Stream.
func Data(r io.Reader, opts ...grammar.Option) iter.Seq2[ast.Sexpr, error] {
	return lowering.Stream(r, opts...)
}

// Lower lowers a top-level datum.
func (l Language) Lower(x ast.Sexpr) (Node, error) { return lowering.Lower(l, x) }
