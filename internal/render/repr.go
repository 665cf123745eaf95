package render

import (
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/alecthomas/repr"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
)

// A reprWriter writes Go literals.
type reprWriter struct {
	*buffer
	// leaves prints text, and symbols keeps what it made of names.
	leaves  *repr.Printer
	symbols map[string]string
}

// write writes a node. Package repr prints the leaves that hold text.
// The nodes above them are laid out here, because it would recurse, and indent
// once more, for each Cdr of a list. The commonest nodes skip reflection.
func (w *reprWriter) write(n Node) {
	from := w.offset()
	switch n := n.(type) {
	case *ast.Pair:
		w.list(n)
		w.locate(n, from)
		return
	case *ast.Symbol:
		w.put("&ast.Symbol{Name: ")
		w.text(n.Name)
		w.put("}")
	case *ast.String:
		w.put("&ast.String{Value: ")
		w.printer().Print(n.Value)
		w.put("}")
	case *ast.Nil:
		w.put("&ast.Nil{}")
	case *ast.Int:
		w.put("&ast.Int{Value: ")
		w.buf = append(strconv.AppendInt(w.buf, n.Value, 10), '}')
	case *ast.Float:
		w.put("&ast.Float{Value: ")
		w.buf = append(appendGoFloat(w.buf, n.Value), '}')
	case *ast.Bool:
		w.put("&ast.Bool{Value: ")
		w.buf = append(strconv.AppendBool(w.buf, n.Value), '}')
	default:
		w.node(n)
		w.locate(n, from)
		return
	}
	w.place(n)
	w.locate(n, from)
}

// text asks package repr once for a name that comes again and again.
func (w *reprWriter) text(name string) {
	const mostNames, longestName = 1 << 15, 100
	if text, known := w.symbols[name]; known {
		w.put(text)
		return
	}
	if w.symbols == nil {
		w.symbols = map[string]string{}
	}
	start := len(w.buf)
	if w.printer().Print(name); len(w.symbols) < mostNames && len(name) <= longestName {
		w.symbols[strings.Clone(name)] = string(w.buf[start:])
	}
}

// printer returns one that adds to the output.
func (w *reprWriter) printer() *repr.Printer {
	if w.leaves == nil {
		w.leaves = repr.New(appender{&w.buf}, repr.NoIndent(), repr.Hide[lexer.Span](), repr.Hide[grammar.Node](),
			repr.IgnorePrivate(), repr.OmitEmpty(false), repr.OmitZero(false))
	}
	return w.leaves
}

type appender struct{ to *[]byte }

func (a appender) Write(p []byte) (int, error) {
	*a.to = append(*a.to, p...)
	return len(p), nil
}

// field writes a node, a slice of nodes or a scalar.
func (w *reprWriter) field(v reflect.Value, nested bool) {
	if n, ok := nodeIn(v); ok {
		w.write(n)
		return
	}
	if !nested {
		w.put(goScalar(v))
		return
	}
	w.put(v.Type().String())
	w.open('{')
	for i := range v.Len() {
		w.separator(i)
		w.field(v.Index(i), true)
	}
	w.end(v.Len())
}

// list keeps the pairs of one list at one level.
func (w *reprWriter) list(list *ast.Pair) {
	var rest ast.Sexpr = list
	pairs := 0
	w.depth++
	for ok := true; ok; list, ok = rest.(*ast.Pair) {
		w.put("&ast.Pair{")
		w.place(list)
		w.separator(0)
		w.put("Car: ")
		w.write(list.Car)
		w.separator(1)
		w.put("Cdr: ")
		rest = list.Cdr
		pairs++
	}
	w.write(rest)
	w.end(1)
	for range pairs - 1 {
		w.put("}")
		w.spill()
	}
}

func (w *reprWriter) node(n Node) {
	p := planOf(n)
	name, r := p.goName, p.record(n, new(room), false)
	if !slices.ContainsFunc(r.fields, func(f field) bool { return f.nested }) {
		w.leaf(n, name, r)
		w.place(n)
		return
	}
	w.put(name)
	w.open('{')
	w.place(n)
	for i, f := range r.fields {
		w.separator(i)
		w.put(f.name)
		w.put(": ")
		w.field(f.value, f.nested)
	}
	w.end(len(r.fields))
}

func (w *reprWriter) leaf(n Node, name string, r record) {
	if len(r.fields) != 1 || len(planOf(n).fields) != 1 {
		w.printer().Print(n)
		return
	}
	f := r.fields[0]
	w.buf = append(append(append(append(w.buf, name...), '{'), f.name...), ": "...)
	if f.value.Kind() == reflect.String {
		w.text(f.value.String())
	} else {
		w.put(goScalar(f.value))
	}
	w.put("}")
}

func (w *reprWriter) separator(index int) {
	if w.element(index); index > 0 && w.Compact {
		w.put(" ")
	}
}

func (w *reprWriter) end(items int) {
	if items == 0 {
		w.depth--
		w.put("}")
		return
	}
	if !w.Compact {
		w.put(",")
	}
	w.close('}')
}

// place writes a span as a comment, since no literal can build one.
func (w *reprWriter) place(n Node) {
	if w.Positions && !n.Span().IsZero() {
		w.put(" /* " + place(n.Span()) + " */")
	}
}
