package unparse

import (
	"fmt"
	"reflect"

	"github.com/sexprc/sexprc/internal/reader/bind"
	"github.com/sexprc/sexprc/internal/reader/descent"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

// A fieldCursor is a field of a node, and how much of it is still to be printed.
type fieldCursor struct {
	*field
	// whole is the field, and value what it points at, if it is a pointer.
	whole, value reflect.Value
	state
}

type state struct {
	// left counts the elements of a slice that are still to be printed.
	left int
	// rest is what is still to be printed of the text of any other value.
	rest string
	// loose says that a word need not come from that text.
	loose bool
	// needsCapture says that the captures so far would not give the field its value,
	// even apart from left.
	needsCapture bool
	captures     *capture
}

// A capture is the words that one @ takes. It leads to those after it in the text.
type capture struct {
	slot  *tags.Slot
	words []*descent.Word
	next  *capture
}

type change struct {
	field  int
	before state
}

func newCursor(f *field, v reflect.Value) fieldCursor {
	fc := fieldCursor{field: f, whole: v, value: v}
	if f.Pointer {
		fc.value = v.Elem()
	}
	switch {
	case !fc.value.IsValid() || f.isComment():
	case f.Slice:
		fc.left, fc.needsCapture = fc.value.Len(), f.Pointer
	case fc.isText():
		fc.rest, fc.needsCapture = fc.value.String(), f.Pointer
	default:
		fc.needsCapture = !v.IsZero()
	}
	return fc
}

// isText reports whether fc is a string that joins what it captures.
func (fc *fieldCursor) isText() bool { return fc.Conversion == tags.Text && !fc.Slice }

func (fc *fieldCursor) pending() bool { return fc.needsCapture || fc.wantsWord() }

func (fc *fieldCursor) wantsWord() bool { return fc.left > 0 || fc.rest != "" }

// element returns the last element that is still to be printed. It is invalid for a nil one.
func (fc *fieldCursor) element() reflect.Value {
	if fc.ElemPointer {
		return fc.value.Index(fc.left - 1).Elem()
	}
	return fc.value.Index(fc.left - 1)
}

// offset returns where that element was in its source, or 0.
func (fc *fieldCursor) offset() int {
	if fc.left == 0 || fc.child == nil || fc.child.Pos == nil || !fc.element().IsValid() {
		return 0
	}
	return int(bind.FieldAt(fc.element(), fc.child.Pos).FieldByName("Offset").Int())
}

// update changes the state of a fieldCursor, in a way that backtracking undoes.
func (n *node) update(field int, to state) {
	fc := &n.cursors[field]
	n.undo = append(n.undo, change{field, fc.state})
	if to.left < fc.left || (fc.needsCapture && !to.needsCapture) || (len(to.rest) < len(fc.rest) && (fc.needsCapture || fc.isText())) {
		if n.printed++; n.printed > n.best && n.thoroughness == hasty {
			n.best, n.wasted = n.printed, 0
		}
	}
	fc.state = to
}

// A failure is the reason why a plan came to nothing.
type failure struct {
	// printed says how far it had got, plus one.
	printed, field, left int
	reason               reason
}

type reason uint8

const (
	leftOver reason = iota
	missing
	unspellable
)

// fail notes the failure that came furthest, and returns false. A value that is
// left over has most likely been left for an earlier reason.
func (n *node) fail(field int, why reason) bool {
	f := failure{n.printed + 1, field, n.cursors[field].left, why}
	if why == leftOver && n.failure.printed > 0 && n.failure.field == field && n.failure.left == f.left && n.failure.reason == unspellable {
		f.reason = unspellable
	}
	if f.printed > n.failure.printed {
		n.failure = f
	}
	return false
}

func (f failure) explain(n *node) error {
	if f.printed == 0 {
		return n.place.errorf("no text in the dialect %s fits its tags", n.dialect.Name)
	}
	fc := n.cursors[f.field]
	at, v := n.place.field(fc.name), fc.value
	if fc.left = f.left; fc.left > 0 {
		at, v = at.element(fc.left-1), fc.element()
	}
	switch {
	case f.reason == leftOver:
		return at.errorf("the tags have no place for it, beside the other values")
	case fc.Slice && fc.left == 0:
		return at.errorf("the tags need more elements")
	case isNil(v):
		return at.errorf(needsValue)
	case fc.Conversion >= tags.Captured && !saysItsText(v):
		return at.errorf(needsMethod, v.Type())
	case fc.Conversion == tags.Text:
		return at.errorf("no token that the tags allow there reads as %s", source.Quote(fmt.Sprint(v)))
	}
	return at.errorf("no token that the tags allow there reads as its value")
}

const (
	needsValue  = "it is nil, and the tags need it"
	needsMethod = "the type %s needs a MarshalText or String method that gives its text"
)

// isNil reports whether v is what a nil pointer points at, or a nil interface.
func isNil(v reflect.Value) bool { return !v.IsValid() || (v.Kind() == reflect.Interface && v.IsNil()) }
