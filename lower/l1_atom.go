package lower

import (
	"math"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/internal/astutil"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// atom ::= number | boolean | string | prim-op | var-ref
func (l *levelLowering) atom(x ast.Sexpr) l1.CExp {
	switch x := x.(type) {
	case *ast.Bool:
		return &l1.BoolExp{Val: x.Value, At: x.At}
	case *ast.Int, *ast.BigInt, *ast.Ratio, *ast.Float:
		return &l1.NumExp{Val: l.number(x), At: x.Span()}
	case *ast.String:
		if l.level < l1.L3 {
			l.fail(l.raise(l1.L3).On(diag.WrongLanguage.At(x.At, "%v has no strings", l.level)))
		}
		return &l1.StrExp{Val: x.Value, At: x.At}
	case *ast.Nil:
		if l.level >= l1.L3 {
			l.fail(hinted(expected("an expression of "+l.level.String(), x), "the empty list is '()"))
		}
	case *ast.Symbol:
		switch l.identifier(x); {
		case l.level.HasPrimitive(x.Name):
			return &l1.PrimOp{Op: x.Name, At: x.At}
		case x.Name == "else":
			l.fail(diag.MisplacedKeyword.At(x.At, "else can stand only as the test of the last clause of a cond"))
		case l.level.HasKeyword(x.Name):
			l.fail(diag.MisplacedKeyword.At(x.At, "`%s` is a keyword, and can stand only at the start of its form", x.Name))
		}
		return &l1.VarRef{Var: x.Name, At: x.At}
	}
	l.fail(expected("an expression of "+l.level.String(), x))
	return nil
}

// number converts a real number, which may be rounded unless it is an integer.
func (l *levelLowering) number(x ast.Sexpr) float64 {
	if n, ok := x.(*ast.Int); ok && max(n.Value, -n.Value) < 1<<53 && n.Value != math.MinInt64 {
		return float64(n.Value)
	}
	if exact, err := ast.AsRat(x); err == nil && exact.IsInt() {
		if _, fits := exact.Float64(); !fits {
			d := diag.BadNumber.At(x.Span(), "%v numbers are 64-bit floats, which cannot hold %s exactly", l.level, source.Quote(x.String()))
			l.fail(hinted(d, "write it with a point to have it rounded"))
		}
	}
	value, _ := ast.AsFloat(x) // x is a real number
	return value
}

// var-decl ::= identifier
func (l *levelLowering) varDecl(x ast.Sexpr) *l1.VarDecl {
	name := astutil.Name(x)
	if l.level.HasPrimitive(name) {
		l.fail(diag.ReservedName.At(x.Span(), "`%s` is a primitive, and cannot be bound", name))
	} else if l.level.HasKeyword(name) {
		l.fail(diag.ReservedName.At(x.Span(), "`%s` is a keyword, and cannot be bound", name))
	}
	return &l1.VarDecl{Var: name, At: x.Span()}
}

// literal checks that a quoted datum is a value of L3.
func (l *levelLowering) literal(datum ast.Sexpr) ast.Sexpr {
	ast.Walk(datum, func(x ast.Sexpr) bool {
		switch x := x.(type) {
		case *ast.Pair, *ast.Nil, *ast.String, *ast.Bool:
		case *ast.Symbol:
			l.identifier(x)
		case *ast.Int, *ast.BigInt, *ast.Ratio, *ast.Float:
			l.number(x)
		default:
			l.fail(expected("a value of L3", x))
		}
		return l.mistake == nil
	})
	return datum
}

// raise says how to get to a higher level.
func (l *levelLowering) raise(level l1.Level) diag.Hint {
	if l.headed {
		return diag.Say("make this an (" + level.String() + " ...) program")
	}
	return tryLevel(level)
}

func tryLevel(level l1.Level) diag.Hint { return diag.TryLanguage(strings.ToLower(level.String())) }
