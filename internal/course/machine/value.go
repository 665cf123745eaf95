package machine

import (
	"math/big"

	"github.com/sexprc/sexprc/ast"
)

// A value is what an expression gives. It is nil for a definition.
type value interface{ isValue() }

type (
	number  float64            // of L1 to L3
	integer struct{ *big.Int } // of Scheme--
	boolean bool
	text    string
	symbol  string
	empty   struct{}
	pair    struct{ car, cdr value }
	closure struct {
		*lambda
		env *env
	}
	// A delayed is what a def binds. Each use of the name evaluates its body.
	delayed struct{ body expr }
	// A datum is a value of ArithC, which is a number as the reader gives it.
	datum struct{ ast.Sexpr }
)

func (number) isValue()     {}
func (integer) isValue()    {}
func (boolean) isValue()    {}
func (text) isValue()       {}
func (symbol) isValue()     {}
func (empty) isValue()      {}
func (*pair) isValue()      {}
func (*closure) isValue()   {}
func (*primitive) isValue() {}
func (*delayed) isValue()   {}
func (datum) isValue()      {}

func is[T value](v value) bool {
	_, ok := v.(T)
	return ok
}

// quoted converts a datum that lowering has checked.
func quoted(x ast.Sexpr, numeric func(ast.Sexpr) value) value {
	switch x := x.(type) {
	case *ast.Nil:
		return empty{}
	case *ast.Bool:
		return boolean(x.Value)
	case *ast.String:
		return text(x.Value)
	case *ast.Symbol:
		return symbol(x.Name)
	case *ast.Pair:
		var items []value
		for item := range ast.Items(x) {
			items = append(items, quoted(item, numeric))
		}
		return listOf(items, quoted(ast.Tail(x), numeric))
	}
	return numeric(x)
}

func listOf(items []value, tail value) value {
	for i := len(items) - 1; i >= 0; i-- {
		tail = &pair{items[i], tail}
	}
	return tail
}
