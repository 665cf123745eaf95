package lower

import (
	"io"
	"iter"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/internal/course/lang"
)

func init() { lang.Register(languages{}) }

// languages implements lang.Lowering.
type languages struct{}

func (languages) Stream(r io.Reader, opts ...Option) iter.Seq2[ast.Sexpr, error] {
	return Stream(r, opts...)
}

func (languages) ReadOne(src string, opts ...Option) (ast.Sexpr, error) {
	return ReadSexpr(src, opts...)
}

func (languages) Lower(l lang.Language, x ast.Sexpr) (lang.Node, error) {
	switch level, isLevel := l.Level(); {
	case isLevel:
		return lowerLevel(x, level)
	case l == lang.SchemeMinus:
		return Normalize(x)
	case l == lang.Arith:
		return Arith(x)
	}
	return x, nil
}

func (languages) Rewrite(name lang.Rewrite, n l1.Node, level l1.Level) (l1.Node, error) {
	switch name {
	case lang.IfToCond:
		return IfToCond(n), nil
	case lang.LetToApp:
		return LetToApp(n), nil
	case lang.CondToIf:
		return CondToIf(n, level)
	}
	return n, nil
}
