package unparse

import (
	"fmt"
	"reflect"

	"github.com/sexprc/sexprc/internal/reader/bind"
	"github.com/sexprc/sexprc/internal/reader/descent"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

// A holding is a field of a node, and how much of it is still to be printed.
type holding struct {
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
	// owed says that the captures so far would not give the field its value,
	// even apart from left.
	owed     bool
	captures *capture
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

func hold(f *field, v reflect.Value) holding {
	h := holding{field: f, whole: v, value: v}
	if f.Pointer {
		h.value = v.Elem()
	}
	switch {
	case !h.value.IsValid() || f.isComment():
	case f.Slice:
		h.left, h.owed = h.value.Len(), f.Pointer
	case h.isText():
		h.rest, h.owed = h.value.String(), f.Pointer
	default:
		h.owed = !v.IsZero()
	}
	return h
}

// isText reports whether h is a string that joins what it captures.
func (h *holding) isText() bool { return h.Conversion == tags.Text && !h.Slice }

func (h *holding) pending() bool { return h.owed || h.wantsWord() }

func (h *holding) wantsWord() bool { return h.left > 0 || h.rest != "" }

// element returns the last element that is still to be printed. It is invalid for a nil one.
func (h *holding) element() reflect.Value {
	if h.ElemPointer {
		return h.value.Index(h.left - 1).Elem()
	}
	return h.value.Index(h.left - 1)
}

// offset returns where that element was in its source, or 0.
func (h *holding) offset() int {
	if h.left == 0 || h.child == nil || h.child.Pos == nil || !h.element().IsValid() {
		return 0
	}
	return int(bind.FieldAt(h.element(), h.child.Pos).FieldByName("Offset").Int())
}

// update changes the state of a holding, in a way that backtracking undoes.
func (n *node) update(field int, to state) {
	h := &n.holdings[field]
	n.undo = append(n.undo, change{field, h.state})
	if to.left < h.left || (h.owed && !to.owed) || (len(to.rest) < len(h.rest) && (h.owed || h.isText())) {
		if n.printed++; n.printed > n.best && n.care == hasty {
			n.best, n.wasted = n.printed, 0
		}
	}
	h.state = to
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
	f := failure{n.printed + 1, field, n.holdings[field].left, why}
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
	h := n.holdings[f.field]
	at, v := n.place.field(h.name), h.value
	if h.left = f.left; h.left > 0 {
		at, v = at.element(h.left-1), h.element()
	}
	switch {
	case f.reason == leftOver:
		return at.errorf("the tags have no place for it, beside the other values")
	case h.Slice && h.left == 0:
		return at.errorf("the tags need more elements")
	case !v.IsValid() || (v.Kind() == reflect.Interface && v.IsNil()):
		return at.errorf("it is nil, and the tags need it")
	case h.Conversion >= tags.Captured && !saysItsText(v):
		return at.errorf(needsMethod, v.Type())
	case h.Conversion == tags.Text:
		return at.errorf("no token that the tags allow there reads as %s", source.Quote(fmt.Sprint(v)))
	}
	return at.errorf("no token that the tags allow there reads as its value")
}

const needsMethod = "the type %s needs a MarshalText or String method that gives its text"
