package record

import (
	"math/big"
	"reflect"
	"strconv"
	"strings"

	"github.com/sexprc/sexprc/ast"
)

// These are the shapes of ppx_sexp_conv, in which every value is one datum.

// inOCaml reads an entry: an arg, whatever it looks like, or else (name value).
func (r *entries) inOCaml(x ast.Sexpr, e *entry) {
	*e = entry{first: x, value: value{at: x}}
	if r.args < len(r.plan.args) {
		e.kind, e.field = positional, r.plan.args[r.args]
		r.args++
		return
	}
	list, _ := x.(*ast.Pair)
	if list == nil {
		return
	}
	e.kind, e.key, e.field = listed, list.Car, lookUp(r.plan.named, list.Car)
	e.value, _ = itemsOf(list)
	if e.value.items.next(); e.value.single() != nil {
		e.value = value{at: e.value.single()}
	}
}

// asOCamlRecord returns the value of a list that starts with an atom. For a
// record, that is the name of a field or of a constructor.
func asOCamlRecord(p *plan, list *ast.Pair) value {
	if (p.shape != structure && p.shape != mapping) || len(p.args) > 0 {
		return value{at: list}
	}
	v, _ := itemsOf(list)
	v.items.next()
	if inner, ok := itemsOf(v.single()); ok && (!inner.items.more() || !isAtom(inner.items.peek())) {
		return inner
	}
	return v
}

// optionIn returns what an option holds: the 5 of (5) and (Some 5), and nil for
// () and None.
func optionIn(x ast.Sexpr) (held ast.Sexpr, ok bool) {
	list, isList := itemsOf(x)
	if !isList {
		word, _ := wordOf(x)
		return nil, capitalized(word) == "None"
	}
	items := list.items.all()
	if len(items) == 2 {
		word, _ := wordOf(items[0])
		return items[1], capitalized(word) == "Some"
	}
	return list.single(), len(items) < 2
}

func (d *decoder) option(p *plan, from *value, into reflect.Value) {
	switch held, ok := optionIn(from.at); {
	case !ok:
		d.expected("an option, () or (value)", from.at)
	case held == nil:
		into.SetZero()
	default:
		d.decode(p.elem, &value{at: held}, pointee(into))
	}
}

// fromOCaml returns the datum that an atom stands for in the type p. Quotes mean
// nothing to OCaml, which also has spellings such as 1_000, 0o17 and True.
func fromOCaml(p *plan, x ast.Sexpr) ast.Sexpr {
	word, isWord := wordOf(x)
	if !isWord || !p.shape.isAtom() {
		return x
	}
	digits := strings.ReplaceAll(word, "_", "")
	switch p.shape {
	case boolean:
		if capitalized(word) == "True" || capitalized(word) == "False" {
			return &ast.Bool{Value: capitalized(word) == "True", At: x.Span()}
		}
	case floating:
		if f, err := strconv.ParseFloat(digits, 64); err == nil {
			return &ast.Float{Value: f, At: x.Span()}
		}
	case signed, unsigned, bigInt:
		base := 10
		if rest := strings.TrimLeft(digits, "+-"); len(rest) > 2 && rest[0] == '0' && rest[1] > '9' {
			base = 0
		}
		if len(digits) <= configOf(x).MaxDigits {
			if n, ok := new(big.Int).SetString(digits, base); ok {
				return ast.Exact(x.Span(), new(big.Rat).SetInt(n))
			}
		}
	default:
	}
	return x
}
