package record

import (
	"reflect"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/literal"
)

// entries writes a struct or a map, each entry as one item or two.
func (w *encoder) entries(p *plan, s style, v reflect.Value) {
	if !w.enter() {
		return
	}
	outer, r := w.field, w.frame(p, s)
	if p.shape == mapping {
		for _, e := range sortedEntries(v) {
			w.keyEntry(&r, s, e.key, e.value)
			w.endEntry()
		}
	} else {
		w.checkArgs(p, v)
		for _, f := range p.fields {
			if w.collecting || !w.printField(&r, f, v) {
				w.fieldEntries(&r, f, v)
			}
		}
		w.unknown(p, v)
	}
	w.field, w.depth = outer, w.depth-1
}

// checkArgs refuses an arg after one that is left out, whose place it would take.
func (w *encoder) checkArgs(p *plan, v reflect.Value) {
	for i, f := range p.args {
		if i > 0 && !p.args[i-1].required && p.args[i-1].omitted(v) && !f.omitted(v) {
			w.field = f.goName
			w.fail("it cannot be written, since the arg before it is nil")
		}
	}
}

func (w *encoder) unknown(p *plan, v reflect.Value) {
	if p.unknown == nil {
		return
	}
	if rest, _ := p.unknown.in(v); rest.Len() == 0 {
		return
	}
	for _, parts := range split(unknownIn(p, v), false) {
		for _, x := range parts {
			w.putGiven(x)
		}
		w.endEntry()
	}
}

func unknownIn(p *plan, v reflect.Value) []ast.Sexpr {
	rest, _ := p.unknown.in(v)
	return rest.Interface().([]ast.Sexpr)
}

// split divides items into entries, each as its parts.
func split(items []ast.Sexpr, paired bool) (all [][]ast.Sexpr) {
	r := entries{plan: &plan{}, body: value{items: cursor{slice: items}, paired: paired}, named: true}
	for e := (entry{}); r.next(&e); {
		all = append(all, e.parts())
	}
	return all
}

// omitted reports whether a field of the struct v is left out.
func (f *field) omitted(v reflect.Value) bool { return f.omits(f.in(v)) }

func (f *field) omits(value reflect.Value, present bool) bool {
	switch shape := f.plan.shape; {
	case f.many:
		return value.Len() == 0
	case f.required:
		return false
	case f.plan.option:
		return !present
	case shape == pointer || shape == raw || shape == dynamic || shape == union:
		return value.IsNil()
	case value.Kind() == reflect.Slice || value.Kind() == reflect.Map:
		return (value.IsNil() && !f.plan.ocaml) || (f.omitZero && value.Len() == 0)
	case present && !f.omitZero && (f.flag == noFlag || shape != boolean):
		return false
	case value.CanFloat() && 1/value.Float() < 0:
		return false // -0 would come back as 0
	}
	return !present || value.IsZero()
}

// fieldEntries writes a field of the struct v.
func (w *encoder) fieldEntries(r *frame, f *field, v reflect.Value) {
	value, present := f.in(v)
	if w.field = f.goName; f.omits(value, present) {
		if f.required {
			w.fail("it is required, but has no elements")
		}
		return
	}
	s := f.style
	if r.models != nil {
		s = f.styleIn(r.models)
	}
	m := r.keying
	if f.keyword && m != inTable && !f.plan.ocaml {
		m = max(m, inKeywords)
	}
	switch {
	case f.many && (f.arg || m < inKeywords || (f.inline && m != inMap)):
		for i := range value.Len() {
			w.fieldEntry(r, f, r.listKeying(), s.inner(s.model), value.Index(i))
			w.endEntry()
		}
	case f.many:
		w.namedEntry(r, f, m, f.plan, s.around(), value)
	default:
		w.fieldEntry(r, f, m, s, value)
	}
	w.endEntry()
}

// fieldEntry writes one entry of a field.
func (w *encoder) fieldEntry(r *frame, f *field, m keying, s style, v reflect.Value) {
	isFlag := s.flag != noFlag && m < inTable && f.isFlag() && reflect.Indirect(v).IsValid() && reflect.Indirect(v).Bool()
	switch {
	case f.arg:
		w.arg(r.plan, f.one(), s, v)
	case f.inline:
		w.datum(f.plan.elem, s, v)
	case isFlag && s.flag == bareFlag && w.spellingOf(f).isBare && !f.plan.ocaml && r.hasPlainKeys():
		w.putHead(r, f)
	case isFlag && (f.flag == emptyFlag || !nilEndsLists(w.dialect)):
		start := w.open(listBracket)
		w.putHead(r, f)
		w.close(listBracket, start)
	default:
		w.namedEntry(r, f, m, f.one(), s, v)
	}
}

// arg writes an arg of the struct of.
func (w *encoder) arg(of, p *plan, s style, v reflect.Value) {
	switch {
	case p.ocaml || p.base().shape.hasItems() || (s.quoting == asString && s.model == nil && p.shape.isAtom() && p.shape != boolean):
		w.datum(p, s, v)
	case p.shape == text && p.quoting == asString && s.model == nil:
		w.put(asArg(of, w.textOf(p, s, v.String(), nil)))
	default:
		for _, x := range w.collectItems(func() { w.datum(p, s, v) }) {
			w.put(asArg(of, x))
		}
	}
}

// asArg quotes a word that would be taken for the start of a named entry.
func asArg(p *plan, x ast.Sexpr) ast.Sexpr {
	if symbol, _ := x.(*ast.Symbol); symbol != nil && symbol.At.IsZero() && !p.ocaml && (isKeyword(x) || lookUpFolded(p.named, symbol.Name) != nil) {
		return &ast.String{Value: symbol.Name}
	}
	if k, _ := x.(*ast.Keyword); k != nil && k.At.IsZero() && (lookUpFolded(p.named, k.Name) != nil || (len(p.args) > 0 && !p.args[len(p.args)-1].isNeeded())) {
		return &ast.String{Value: k.Name}
	}
	return x
}

func (w *encoder) namedEntry(r *frame, f *field, m keying, p *plan, s style, v reflect.Value) {
	s.keying = r.inherited()
	switch {
	case m == inMap || (m == inKeywords && w.spellingOf(f).isKeyword):
		w.putKey(r, f, m)
		w.datum(p, s, v)
	case m == inPairs || m == inTable:
		w.pair(w.collectItems(func() { w.putHead(r, f) })[0], p, s, v)
	default:
		start := w.open(listBracket)
		w.putHead(r, f)
		w.afterHead(p, s, v)
		w.close(listBracket, start)
	}
}

func (r *frame) hasPlainKeys() bool {
	_, isSymbol := r.key.(*ast.Symbol)
	return r.key == nil || (isSymbol && !isKeyword(r.key))
}

// inherited returns the keying for the records inside, where they have no model.
func (r *frame) inherited() keying {
	if r.keying == inMap {
		return inLists
	}
	return r.keying
}

// putHead writes the name of a field at the start of a list.
func (w *encoder) putHead(r *frame, f *field) {
	_, quoted := r.key.(*ast.String)
	switch {
	case !w.collecting:
		w.putSpelled(w.spellingOf(f).head)
	case quoted:
		w.put(w.string(f.name))
	case r.keying < inKeywords && isKeyword(r.key):
		w.put(w.keyword(w.fold(f.name)))
	default:
		w.put(w.head(f.written))
	}
}

// putKey writes the name of a field before its value.
func (w *encoder) putKey(r *frame, f *field, m keying) {
	switch {
	case !w.collecting:
		w.putSpelled(w.spellingOf(f).key)
	case m == inMap && r.key != nil && !isKeyword(r.key):
		w.put(renamed(w.textOf(f.plan, style{}.like(r.key), f.name, nil), r.namespace, literal.Relative))
	default:
		w.put(renamed(w.keyword(w.fold(f.name)), r.namespace, literal.Relative))
	}
}

// pair writes (head . value), where a list runs into the pair.
func (w *encoder) pair(head ast.Sexpr, p *plan, s style, v reflect.Value) {
	inner, held := w.follow(p, v)
	if inner.shape.isAtom() || inner.shape == tagged || !held.IsValid() || (p.shape == dynamic && inner.shape == raw) {
		for _, x := range w.collectItems(func() { w.datum(p, s, v) }) {
			w.put(&ast.Pair{Car: head, Cdr: x})
		}
		return
	}
	start := w.open(listBracket)
	w.put(head)
	if p.shape == dynamic && inner.shape == sequence && inner.elem.shape == dynamic && (!w.exact || inner.bracket == listBracket) {
		w.elements(inner, w.styleFor(p, s), held) // even one, which is not the pair's value
	} else {
		w.afterHead(p, s, v)
	}
	w.close(listBracket, start)
}

// afterHead writes a value as the items of a list. Clojure's maps keep their
// braces, since their keys need not be keywords.
func (w *encoder) afterHead(p *plan, s style, v reflect.Value) {
	if p.shape.isAtom() {
		w.atom(p, s, v)
	} else if inner, _ := w.follow(p, v); p.ocaml || (inner.shape == mapping && w.hasMaps()) {
		w.datum(p, s, v)
	} else {
		w.items(p, s, v)
	}
}
