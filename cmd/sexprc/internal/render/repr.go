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

// reprAny writes a Go literal. Package repr prints the leaves that hold text.
// The nodes above them are laid out here, because it would recurse, and indent
// once more, for each Cdr of a list. The commonest nodes skip reflection.
func (w *Writer) reprAny(n Node) {
	switch n := n.(type) {
	case *ast.Pair:
		w.reprList(n)
		return
	case *ast.Symbol:
		w.reprSymbol(n)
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
		w.reprNode(n)
		return
	}
	w.reprPlace(n)
}

// reprSymbol asks package repr once for a name that comes again and again.
func (w *Writer) reprSymbol(s *ast.Symbol) {
	const mostNames, longestName = 1 << 15, 100
	if text, known := w.symbols[s.Name]; known {
		w.put(text)
		return
	}
	if w.symbols == nil {
		w.symbols = map[string]string{}
	}
	start := len(w.buf)
	w.put("&ast.Symbol{Name: ")
	w.printer().Print(s.Name)
	if w.put("}"); len(w.symbols) < mostNames && len(s.Name) <= longestName {
		w.symbols[strings.Clone(s.Name)] = string(w.buf[start:])
	}
}

// printer returns one that adds to the output.
func (w *Writer) printer() *repr.Printer {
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

// reprField writes a node, a slice of nodes or a scalar.
func (w *Writer) reprField(v reflect.Value) {
	if n, ok := nodeIn(v); ok {
		w.reprAny(n)
		return
	}
	if !holdsNodes(v) {
		w.put(goScalar(v))
		return
	}
	w.put(v.Type().String())
	w.open('{')
	for i := range v.Len() {
		w.reprItem(i, "", v.Index(i))
	}
	w.reprClose(v.Len())
}

// reprList keeps the pairs of one list at one level.
func (w *Writer) reprList(list *ast.Pair) {
	var rest ast.Sexpr = list
	pairs := 0
	w.depth++
	for ok := true; ok; list, ok = rest.(*ast.Pair) {
		w.put("&ast.Pair{")
		w.reprPlace(list)
		w.reprSeparator(0)
		w.put("Car: ")
		w.reprAny(list.Car)
		w.reprSeparator(1)
		w.put("Cdr: ")
		rest = list.Cdr
		pairs++
	}
	w.reprAny(rest)
	w.reprClose(1)
	for range pairs - 1 {
		w.put("}")
		w.spill()
	}
}

func (w *Writer) reprNode(n Node) {
	v, r := reflect.ValueOf(n), recordOf(n)
	name := reflect.Indirect(v).Type().String()
	if v.Kind() == reflect.Pointer {
		name = "&" + name
	}
	if !slices.ContainsFunc(r.fields, func(f field) bool { return holdsNodes(f.value) }) {
		w.reprLeaf(n, name, r)
		w.reprPlace(n)
		return
	}
	w.put(name)
	w.open('{')
	w.reprPlace(n)
	for i, f := range r.fields {
		w.reprItem(i, f.name+": ", f.value)
	}
	w.reprClose(len(r.fields))
}

func (w *Writer) reprLeaf(n Node, name string, r record) {
	if len(r.fields) == 1 && r.fields[0].value.Kind() != reflect.String {
		w.put(name + "{" + r.fields[0].name + ": " + goScalar(r.fields[0].value) + "}")
		return
	}
	w.printer().Print(n)
}

func (w *Writer) reprItem(index int, label string, v reflect.Value) {
	w.reprSeparator(index)
	w.put(label)
	w.reprField(v)
}

func (w *Writer) reprSeparator(index int) {
	if w.element(index); index > 0 && w.Compact {
		w.put(" ")
	}
}

func (w *Writer) reprClose(items int) {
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

// reprPlace writes a span as a comment, since no literal can build one.
func (w *Writer) reprPlace(n Node) {
	if w.Positions && !n.Span().IsZero() {
		w.put(" /* " + place(n.Span()) + " */")
	}
}

// holdsNodes reports whether v is a node or a slice of nodes.
func holdsNodes(v reflect.Value) bool {
	t := v.Type()
	if t.Kind() == reflect.Slice {
		t = t.Elem()
	}
	return t.Implements(reflect.TypeFor[Node]())
}
