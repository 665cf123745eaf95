package record

import (
	"cmp"
	"fmt"
	"reflect"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// An encoder keeps its first error, and writes stand-ins from then on.
type encoder struct {
	output
	exact bool
	// field is the Go name of the field being encoded.
	field           string
	depth, maxDepth int
	// layouts holds those of the records that have served as models.
	layouts map[recordKey]*layout
}

func newEncoder(c *config.Config) encoder {
	return encoder{output: output{dialect: c.Dialect}, exact: c.Codec.Exact, maxDepth: c.MaxDepth}
}

// report keeps an error about the field being encoded, if it is the first.
func (w *encoder) report(format string, args ...any) {
	if w.err == nil {
		w.err = fmt.Errorf("codec: %s: %w", cmp.Or(w.field, "the value"), fmt.Errorf(format, args...))
	}
}

// fail is like report, and writes a stand-in for the datum.
func (w *encoder) fail(format string, args ...any) {
	w.report(format, args...)
	if w.collecting {
		w.put(&ast.Nil{})
	}
}

func (w *encoder) hasMaps() bool { return w.dialect != nil && w.dialect.Customs.Records.AsMaps }

func (w *encoder) enter() bool {
	if w.depth > w.maxDepth {
		w.fail("it nests deeper than the limit of %d, or holds itself", w.maxDepth)
	}
	if w.err == nil {
		w.depth++
	}
	return w.err == nil
}

// follow returns what a pointer or an any holds. It is invalid for nil.
func (w *encoder) follow(p *plan, v reflect.Value) (*plan, reflect.Value) {
	for steps := 0; ((p.shape == pointer && !p.option) || p.shape == dynamic) && v.IsValid(); steps++ {
		if v = v.Elem(); p.shape == pointer {
			p = p.elem
		} else if v.IsValid() {
			inner, err := p.planOf(v.Type())
			if err != nil || steps > w.maxDepth {
				w.report("the type %v has no form as data", v.Type())
				return p, reflect.Value{}
			}
			p = inner
		}
	}
	return p, v
}

// file writes a value as top-level data.
func (w *encoder) file(p *plan, v reflect.Value) {
	switch inner, held := w.follow(p, v); {
	case inner.bracket == noBracket && held.IsValid():
		w.elements(inner, style{}, held)
	case p.ocaml || p.bracket != usual:
		w.datum(p, style{}, v)
	case p.shape == sequence && !isOneDatum(p, w.dialect, w.exact):
		w.items(p, style{}, v)
	case (p.shape == structure || p.shape == mapping) && (!w.hasMaps() || len(p.args) > 0):
		w.entries(p, style{}, v)
	default:
		w.datum(p, style{}, v)
	}
}

// isOneDatum reports whether a file for the sequence p has brackets of its own.
func isOneDatum(p *plan, d *dialect.Syntax, exact bool) bool {
	if p.bracket != usual {
		return p.bracket != noBracket
	}
	return exact && d.Vector != "" && (d.Customs.Records.AsMaps || p.elem.shape == dynamic)
}

// datum writes a value as one datum.
func (w *encoder) datum(p *plan, s style, v reflect.Value) {
	s = w.styleFor(p, s)
	switch p, v = w.follow(p, v); {
	case isNil(p, v):
		w.nothing()
	case p.shape.isAtom():
		w.atom(p, s, v)
	case !p.shape.hasItems():
		w.whole(p, s, v)
	default:
		b := w.bracketFor(p, s, v)
		start := w.open(b)
		switch {
		case p.option:
			if !v.IsNil() {
				w.datum(p.elem, s.inner(nil), v.Elem())
			}
		case p.shape == sequence:
			w.unsure = w.unsure || b == setBracket
			w.elements(p, s, v)
		case b == setBracket:
			w.setOfKeys(p, s, v)
		default:
			w.entries(p, s, v)
		}
		w.close(b, start)
	}
}

// styleFor notes that a value is in an any, where exact values take no model.
func (w *encoder) styleFor(p *plan, s style) style {
	if p.shape == dynamic {
		if s.inAny = true; w.exact {
			s = style{inAny: true}
		}
	}
	return s
}

func isNil(p *plan, v reflect.Value) bool {
	return !v.IsValid() || ((p.shape == raw || p.shape == union) && v.IsNil())
}

func (w *encoder) nothing() {
	if d := w.dialect; w.hasMaps() || (d != nil && d.Customs.Records.Nil) || (d == nil && w.exact) {
		w.put(w.word("nil"))
	} else {
		w.fail("an element cannot be nil")
	}
}

// bracketFor chooses among the brackets that the dialect has.
func (w *encoder) bracketFor(p *plan, s style, v reflect.Value) bracket {
	if w.dialect == nil || p.ocaml {
		return listBracket
	}
	b, modelled := s.model.bracket()
	if b = cmp.Or(p.bracket, b); b == usual && !modelled {
		b = s.bracket
	}
	canBeSet := w.dialect.Customs.Records.Set != "" && (p.shape == sequence || p.isSet())
	switch {
	case canBeSet && (b == setBracket || (w.exact && !modelled && p.isSet() && p.elem.shape != boolean)):
		return setBracket
	case p.shape == sequence:
		return w.sequenceBracket(b, p.elem.shape == dynamic && (s.inAny || w.nesting == 0))
	case !w.hasMaps() || (b == listBracket && len(p.args) > 0):
		return listBracket
	case len(p.args) == 0 && (p.unknown == nil || len(unknownIn(p, v))%2 == 0):
		return mapBracket
	}
	return vectorBracket
}

// sequenceBracket chooses a list or a vector. An exact []any is a vector.
func (w *encoder) sequenceBracket(wanted bracket, isAny bool) bracket {
	isVector := w.hasMaps() || wanted == vectorBracket || (w.exact && isAny && wanted == usual)
	if isVector && wanted != listBracket && w.dialect.Vector != "" {
		return vectorBracket
	}
	return listBracket
}

// items writes a value as the items of a record.
func (w *encoder) items(p *plan, s style, v reflect.Value) {
	inner, held := w.follow(p, v)
	switch s = w.styleFor(p, s); {
	case !held.IsValid() || inner.shape.isAtom() || inner.shape == raw || inner.shape == union:
		w.datum(inner, s, held)
	case !inner.shape.hasItems() || (p.shape == dynamic && inner.shape == sequence):
		for _, x := range w.collectItems(func() { w.datum(inner, s, held) }) {
			w.spread(x)
		}
	case inner.shape != sequence:
		w.entries(inner, s, held)
	case (s.bracket == setBracket || inner.bracket == setBracket) && w.bracketFor(inner, s, held) == setBracket:
		w.datum(inner, s, held)
	case held.Len() == 1 && !inner.elem.base().shape.isAtom():
		// An only element must not be taken for the list of all.
		for _, x := range w.collectItems(func() { w.elements(inner, s, held) }) {
			if list, ok := itemsOf(x); ok && holdsElements(inner.elem.base(), &list) {
				b := w.bracketFor(inner, s, held)
				start := w.open(b)
				w.put(x)
				w.close(b, start)
			} else {
				w.put(x)
			}
		}
	default:
		w.elements(inner, s, held)
	}
}

// spread writes the items of a list, unless it has just one.
func (w *encoder) spread(x ast.Sexpr) {
	items, err := ast.AsList(x)
	if err != nil || len(items) == 1 {
		items = []ast.Sexpr{x}
	}
	for _, item := range items {
		w.put(item)
	}
}

func (w *encoder) elements(p *plan, s style, v reflect.Value) {
	if !w.enter() {
		return
	}
	whole, each := s.model, s.model.elements(p)
	byPlace := whole != nil && whole.ofElements == nil && !whole.loose && each.ifAlike() == nil
	s.bracket = usual
	for i := range v.Len() {
		if s.model = each; byPlace && i < mostModels {
			s.model = cmp.Or(whole.element(p, i), each)
		}
		w.datum(p.elem, s, v.Index(i))
		w.endEntry()
	}
	w.depth--
}
