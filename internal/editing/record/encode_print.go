package record

import (
	"reflect"
	"strconv"
	"unicode/utf8"
)

// printField is the quick way to text for a field whose tag asks for no style.
// It reports whether the field is such.
func (w *encoder) printField(r *frame, f *field, v reflect.Value) bool {
	p := f.plan
	if !f.isPlain || (r.keying != inLists && r.keying != inMap) {
		return false
	}
	w.field, v = f.goName, v.Field(f.path[0])
	switch {
	case f.arg:
		if !w.printAtom(p, v) {
			return false
		}
	case v.Kind() == reflect.Slice && (v.IsNil() || (f.many && v.Len() == 0)):
		return true
	case f.many && r.keying == inLists:
		return false
	case r.keying == inMap:
		if w.putSpelled(w.spellingOf(f).key); !w.printAtom(p, v) {
			w.datum(p, style{}, v)
		}
	default:
		w.nesting++
		w.text = append(append(w.begin(), '('), w.spellingOf(f).head...)
		w.printItems(p, v)
		w.nesting--
		w.text, w.gap = append(w.text, ')'), ' '
	}
	w.endEntry()
	return true
}

func (w *encoder) printItems(p *plan, v reflect.Value) {
	switch {
	case p.shape == structure:
		w.entries(p, style{}, v)
	case p.shape == sequence && p.elem.shape.isAtom():
		for i := range v.Len() {
			if !w.printAtom(p.elem, v.Index(i)) {
				w.atom(p.elem, style{}, v.Index(i))
			}
		}
	case !w.printAtom(p, v):
		w.afterHead(p, style{}, v)
	}
}

// printAtom reports whether v is an atom of the commonest kinds.
func (w *encoder) printAtom(p *plan, v reflect.Value) bool {
	switch {
	case p.shape == signed:
		w.text = strconv.AppendInt(w.begin(), v.Int(), 10)
	case p.shape == unsigned:
		w.text = strconv.AppendUint(w.begin(), v.Uint(), 10)
	case p.shape == floating && v.Kind() == reflect.Float64:
		w.float(style{}, v.Float(), nil)
	case p.shape == text && p.quoting == asString && w.dialect.Strings.Raw == "" && utf8.ValidString(v.String()):
		w.printString(v.String())
	default:
		return false
	}
	return true
}
