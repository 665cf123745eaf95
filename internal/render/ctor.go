package render

import (
	"reflect"
	"strconv"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/arith"
	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/internal/reader/literal"
)

// A ctorWriter writes a node with the constructors of its language's own text.
type ctorWriter struct{ *buffer }

func (w ctorWriter) write(n Node) {
	w.spill()
	switch n := n.(type) {
	case ast.Sexpr:
		if w.Scala {
			scalaWriter(w).write(n)
		} else {
			ocamlWriter(w).write(n)
		}
	case arith.Exp:
		w.racket(n)
	case l1.Node:
		w.call("make", courseRecord(n, new(room)))
	default:
		w.call("", courseRecord(n, new(room)))
	}
}

// racket writes (plusC (numC 1) (numC 2)).
func (w ctorWriter) racket(e arith.Exp) {
	r := courseRecord(e, new(room))
	w.put("(" + r.tag)
	for _, f := range r.fields {
		w.put(" ")
		switch part := f.value.Interface().(type) {
		case arith.Exp:
			w.write(part)
		case ast.Sexpr:
			w.put(part.String())
		}
	}
	w.put(")")
}

// call writes TypeScript: makeAppExp(makePrimOp("+"), [makeNumExp(1)]).
func (w ctorWriter) call(prefix string, r record) {
	w.put(prefix + r.tag + "(")
	for i, f := range r.fields {
		w.separate(i, ", ")
		w.argument(f.value)
	}
	w.put(")")
}

func (w ctorWriter) argument(v reflect.Value) {
	switch value := v.Interface().(type) {
	case ast.Sexpr:
		w.quotedValue(value)
	case Node:
		w.write(value)
	case string:
		w.buf = appendJSONString(w.buf, value)
	case bool:
		w.buf = strconv.AppendBool(w.buf, value)
	case float64:
		w.buf = literal.AppendJavaScript(w.buf, value)
	default:
		w.put("[")
		for i := range v.Len() {
			w.separate(i, ", ")
			w.argument(v.Index(i))
		}
		w.put("]")
	}
}

// quotedValue writes the datum of a LitExp.
func (w ctorWriter) quotedValue(x ast.Sexpr) {
	w.pairs(x, "makeCompoundSExp(", func(x ast.Sexpr) {
		switch x := x.(type) {
		case *ast.Pair:
			w.quotedValue(x)
		case *ast.Nil:
			w.put("makeEmptySExp()")
		case *ast.Symbol:
			w.buf = append(appendJSONString(append(w.buf, "makeSymbolSExp("...), x.Name), ')')
		default:
			w.argument(scalarOf(x))
		}
	})
}
