package lower_test

import (
	"errors"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/arith"
	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

const everyForm = `(L3 (define (f x) (let ((a "s")) (cond ((not x) '(1 . b)) (else (if #t a (lambda (y) 2.5)))))))`

// places returns every field and element, at any depth, that can be set to nil.
func places(v reflect.Value) (found []reflect.Value) {
	switch v.Kind() {
	case reflect.Interface, reflect.Pointer:
		if v.CanSet() {
			found = append(found, v)
		}
		return append(found, places(v.Elem())...)
	case reflect.Slice:
		for i := range v.Len() {
			found = append(found, places(v.Index(i))...)
		}
	case reflect.Struct:
		for i := range v.NumField() {
			if v.Type().Field(i).IsExported() {
				found = append(found, places(v.Field(i))...)
			}
		}
	default:
	}
	return found
}

func TestLoweringsRefuseUnfinishedData(t *testing.T) {
	holes := []ast.Sexpr{nil, (*ast.Pair)(nil), (*ast.Nil)(nil), (*ast.Symbol)(nil), (*ast.Int)(nil), &ast.Pair{}, &ast.Ratio{}, &ast.BigInt{}}
	arbitrary.Check(t, func(t *rapid.T) {
		src := rapid.SampledFrom([]string{everyForm, "(def (f x) (cond (x '(1)) (else (or x 2))) (val y 1 y))", "(- (+ 1 2) (* 3 (- 4)))"}).Draw(t, "program")
		x, _ := lower.ReadSexpr(src)
		all := places(reflect.ValueOf(&x).Elem())
		hole := holes[rapid.IntRange(0, len(holes)-1).Draw(t, "hole")]
		all[rapid.IntRange(0, len(all)-1).Draw(t, "place")].Set(reflect.ValueOf(&hole).Elem())
		l1.LevelOf(x)
		for name, err := range lowerings(x) {
			if d := (*lexer.Diagnostic)(nil); !errors.As(err, &d) {
				t.Fatalf("%s gives %v", name, err)
			}
		}
	})
}

func TestLoweringsSurviveBrokenValues(t *testing.T) {
	arbitrary.Check(t, func(t *rapid.T) {
		for name, err := range lowerings(arbitrary.Broken(t)) {
			if d := (*lexer.Diagnostic)(nil); err != nil && !errors.As(err, &d) {
				t.Fatalf("%s gives %v", name, err)
			}
		}
	})
}

func TestLoweringsRefuseOtherDialectsData(t *testing.T) {
	for text, x := range map[string]ast.Sexpr{"1.5M": &ast.Verbatim{Text: "1.5M"}, "#.": &ast.Marked{Mark: "#.", Items: []ast.Sexpr{&ast.Int{}}}} {
		for name, err := range lowerings(ast.List(&ast.Symbol{Name: "-"}, x)) {
			if err == nil || !strings.Contains(err.Error(), text) {
				t.Errorf("%s of %s gives %v", name, text, err)
			}
		}
		quoted := ast.List(&ast.Symbol{Name: "quote"}, ast.List(x))
		if errs := lowerings(quoted); errs["L3"] == nil || errs["Normalize"] == nil {
			t.Errorf("quoted, %s gives %v", text, errs)
		}
	}
}

func lowerings(x ast.Sexpr) map[string]error {
	errs := map[string]error{}
	_, errs["L1"] = lower.L1(x)
	_, errs["L2"] = lower.L2(x)
	_, errs["L3"] = lower.L3(x)
	_, errs["Normalize"] = lower.Normalize(x)
	_, errs["Arith"] = lower.Arith(x)
	return errs
}

func TestUnfinishedNodesHaveNoSource(t *testing.T) {
	type node interface {
		Span() ast.Span
		Sexpr() ast.Sexpr
	}
	arbitrary.Check(t, func(t *rapid.T) {
		var n node
		if rapid.Bool().Draw(t, "arith") {
			x, _ := lower.ReadSexpr("(- (+ 1 2) 3)")
			n, _ = lower.Arith(x)
		} else {
			x, _ := lower.ReadSexpr(everyForm)
			n, _ = lower.L3(x)
		}
		all := places(reflect.ValueOf(n))
		place := all[rapid.IntRange(0, len(all)-1).Draw(t, "place")]
		if place.Kind() == reflect.Interface && rapid.Bool().Draw(t, "typed") {
			place.Set(reflect.Zero(place.Elem().Type()))
		} else {
			place.SetZero()
		}
		if hole, ok := place.Interface().(node); ok && (!hole.Span().IsZero() || hole.Sexpr() != nil) {
			t.Fatalf("a nil %T has a span or a datum", hole)
		}
		if _, err := lower.L3(n.Sexpr()); err == nil {
			t.Fatal("the source lowers")
		}
	})
	if (*l1.CondExp)(nil).HasElse() || (&arith.NumC{}).Sexpr() != nil {
		t.Error("an empty node has content")
	}
}
