package record

import (
	"reflect"
	"unicode/utf8"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// whole writes a type that may be any datum.
func (w *encoder) whole(p *plan, s style, v reflect.Value) {
	if !w.enter() {
		return
	}
	switch p.shape {
	case raw:
		w.given(v.Interface().(ast.Sexpr))
	case union:
		w.union(p, s, v)
	case tagged:
		items := w.collectItems(func() { w.datum(p.elem, style{}, v.Field(1)) })
		w.putGiven(&ast.Marked{Mark: "#" + v.Field(0).String(), Items: items})
	default:
		w.hooked(p, v)
	}
	w.depth--
}

// given writes a datum of the caller's. An exact one keeps its quote mark, which
// EDN does not read as (quote …).
func (w *encoder) given(x ast.Sexpr) {
	if mark := markOf(x); w.exact && !w.collecting && mark != "" && spans.Dialect(x.Span()) == w.dialect && isMarkedList(x) {
		w.putSpelled(mark)
		operand := x.(*ast.Pair).Cdr.(*ast.Pair).Car
		start := markOf(operand)
		if start == "" {
			start = operand.String()
		}
		if first, _ := utf8.DecodeRuneInString(start); !scan.Joins(w.dialect, mark, first) {
			w.gap = 0
		}
		w.given(operand)
		return
	}
	w.putGiven(x)
}

func isMarkedList(x ast.Sexpr) bool {
	items, err := ast.AsList(x)
	return err == nil && len(items) == 2 && items[1] != nil
}

func (w *encoder) hooked(p *plan, v reflect.Value) {
	hook, ok := address(v).(marshaler)
	if !ok {
		w.fail("%v has no method MarshalSexpr", p.typ)
		return
	}
	x, err := hook.MarshalSexpr()
	if err == nil && ast.Equal(x, nil) {
		err = ast.Expected("a datum from MarshalSexpr", nil)
	}
	if err != nil {
		w.fail("%w", err)
		return
	}
	w.putGiven(x)
}

// address returns a pointer to v or to a copy, for the methods that need one.
func address(v reflect.Value) any {
	if v.CanAddr() {
		return v.Addr().Interface()
	}
	copied := reflect.New(v.Type())
	copied.Elem().Set(v)
	return copied.Interface()
}
