package l1_test

import (
	"fmt"
	"log"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/lower"
)

func parse(src string) l1.Node {
	datum, err := lower.ReadSexpr(src)
	if err != nil {
		log.Fatal(err)
	}
	node, err := lower.L3(datum)
	if err != nil {
		log.Fatal(err)
	}
	return node
}

func ExampleWalk() {
	l1.Walk(parse("(lambda (x) (f x (lambda (y) y)))"), func(n l1.Node) bool {
		if name, ok := n.(*l1.VarDecl); ok {
			fmt.Println(name.Var, "is bound at", name.Span())
		}
		return true
	})
	// Output:
	// x is bound at 1:10
	// y is bound at 1:27
}

func ExampleRewrite() {
	folded := l1.Rewrite(parse("(f (if #t (if #f a b) c))"), func(e l1.CExp) l1.CExp {
		if x, ok := e.(*l1.IfExp); ok {
			if test, ok := x.Test.(*l1.BoolExp); ok && test.Val {
				return x.Then
			} else if ok {
				return x.Alt
			}
		}
		return e
	})
	fmt.Println(folded.Sexpr())
	// Output: (f b)
}

func TestWalkAndRewriteReachEveryPartInOrder(t *testing.T) {
	const src = "(l3 (define a (b c)) (if d e f) (cond (g h) (else i)) (lambda (j) k) (let ((l m)) n))"
	program := parse(src)
	names := func(n l1.Node, prune bool) (all string) {
		l1.Walk(n, func(n l1.Node) bool {
			switch n.(type) {
			case *l1.VarRef, *l1.VarDecl:
				all += n.Sexpr().String()
			case *l1.CondExp:
				return !prune
			}
			return true
		})
		return all
	}
	doubled := l1.Rewrite(program, func(e l1.CExp) l1.CExp {
		if ref, ok := e.(*l1.VarRef); ok {
			return &l1.VarRef{Var: strings.Repeat(ref.Var, 2)}
		}
		return e
	})
	if got := names(program, false) + " " + names(program, true) + " " + names(doubled, false); got != "abcdefghijklmn abcdefjklmn abbccddeeffgghhiijkklmmnn" {
		t.Errorf("got %s", got)
	}
}
