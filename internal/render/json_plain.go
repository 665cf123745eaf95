package render

import (
	"slices"
	"strconv"

	"github.com/sexprc/sexprc/ast"
	values "github.com/sexprc/sexprc/internal/editing/record"
	"github.com/sexprc/sexprc/internal/reader/literal"
)

// A plainWriter writes data as the JSON of what package codec would put in an any.
type plainWriter struct{ jsonWriter }

func (w plainWriter) write(n Node) { w.plain(sexprOf(n)) }

func (w plainWriter) plain(x ast.Sexpr) {
	switch items, paired, ok := values.PlainItems(x); {
	case paired:
		w.members(items)
	case ok:
		w.array(items)
	default:
		w.atom(values.PlainAtom(x))
	}
}

func (w plainWriter) atom(held any) {
	switch held := held.(type) {
	case nil:
		w.put("null")
	case bool:
		w.buf = strconv.AppendBool(w.buf, held)
	case int64:
		w.buf = strconv.AppendInt(w.buf, held, 10)
	case float64:
		w.number(held, literal.AppendFloat)
	case string:
		w.buf = appendJSONString(w.buf, held)
	case ast.Sexpr:
		w.kept(held)
	}
}

// kept writes what has no Go value. Whatever holds data stays open to jq.
func (w plainWriter) kept(x ast.Sexpr) {
	switch x := x.(type) {
	case *ast.BigInt:
		w.buf = x.Value.Append(w.buf, 10)
	case *ast.Char:
		w.atom(string(x.Value))
	case *ast.Pair:
		w.array(append(slices.Collect(ast.Items(x)), ast.Tail(x)))
	case *ast.TaggedSexpr:
		w.plain(x.Value)
	case *ast.Bytevector:
		bytes := make([]ast.Sexpr, len(x.Value))
		for i, b := range x.Value {
			bytes[i] = &ast.Int{Value: int64(b)}
		}
		w.array(bytes)
	case *ast.Marked:
		operand := ast.List(x.Items...)
		if len(x.Items) == 1 {
			operand = x.Items[0]
		}
		w.members([]ast.Sexpr{&ast.String{Value: x.Mark}, operand})
	default:
		w.atom(x.String())
	}
}

func (w plainWriter) array(items []ast.Sexpr) {
	w.open('[')
	for i, item := range items {
		w.element(i)
		w.plain(item)
	}
	w.closeArray(len(items))
}

// members writes a map. Keys that would share a name, as :a and "a" would, keep
// their spellings, so that jq drops neither.
func (w plainWriter) members(items []ast.Sexpr) {
	if len(items) == 0 {
		w.put("{}")
		return
	}
	names, uses := make([]string, len(items)/2), map[string]int{}
	for i := range names {
		names[i] = keyName(items[2*i])
		uses[names[i]]++
	}
	w.open('{')
	for i, name := range names {
		if uses[name] > 1 {
			name = items[2*i].String()
		}
		w.separate(i, ",")
		w.firstKey(name)
		w.plain(items[2*i+1])
	}
	w.close('}')
}

func keyName(key ast.Sexpr) string {
	if _, _, hasItems := values.PlainItems(key); !hasItems {
		if word, ok := values.PlainAtom(key).(string); ok {
			return word
		}
	}
	return key.String()
}
