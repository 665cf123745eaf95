package ast

import (
	"iter"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/literal"
)

// Field returns the first of [Fields], or nil. Calls may be chained, since nil
// has no fields.
func Field(record Sexpr, name string) Sexpr {
	for field := range Fields(record, name) {
		return field
	}
	return nil
}

// Fields yields the fields of a name among the items of a list, a vector or a
// Clojure map. Package codec does the same for a struct.
//
//	(name value...)   the whole list, so that it is a record in its turn
//	(name . value)    the whole pair
//	:name value       the value, as for #:name and for any key of a map
//	name              the symbol, unless it is the record's head
//	:name             the keyword, if no value follows it: (rec :name :at 1)
func Fields(record Sexpr, name string) iter.Seq[Sexpr] {
	return func(yield func(Sexpr) bool) {
		if name == "" {
			return
		}
		switch record := withoutMetadata(record).(type) {
		case *Pair:
			listedFields(slices.Collect(Items(record)), true, name, yield)
		case *Vector:
			listedFields(record.Items, false, name, yield)
		case *Marked:
			if namespace, ok := strings.CutPrefix(record.Mark, "#:"); ok && len(record.Items) == 1 {
				mapFields(record.Items[0], namespace, name, yield)
			} else if strings.HasSuffix(record.Mark, "{") {
				mapFields(record, "", name, yield)
			} else {
				listedFields(record.Items, false, name, yield)
			}
		}
	}
}

func withoutMetadata(x Sexpr) Sexpr {
	for {
		marked, _ := x.(*Marked)
		if marked == nil || len(marked.Items) != 2 || !dialect.IsMetadata(marked.Mark) {
			return present(x)
		}
		x = marked.Items[1]
	}
}

// mapFields finds nothing in a set.
func mapFields(x Sexpr, namespace, name string, yield func(Sexpr) bool) {
	entries, _ := x.(*Marked)
	for i := 0; entries != nil && entries.Mark == "{" && i+1 < len(entries.Items); i += 2 {
		key, _ := fieldName(withoutMetadata(entries.Items[i]))
		if _, quoted := entries.Items[i].(*String); namespace != "" && !quoted {
			key = literal.Qualified(namespace, key)
		}
		if key == name && !yield(entries.Items[i+1]) {
			return
		}
	}
}

func listedFields(items []Sexpr, headed bool, name string, yield func(Sexpr) bool) {
	for i := 0; i < len(items); i++ {
		item, atHead := items[i], headed && i == 0
		word, keyword := fieldName(item)
		list, _ := item.(*Pair)
		_, found := item.(*Symbol)
		switch {
		case keyword && atHead && word != name && !isPropertyList(items):
			// A keyword may also be a head, as in (:action (name a) (cost 1)).
		case keyword && standsAlone(items[i+1:], name):
			found, atHead = true, false
		case keyword:
			i++
			item, found, atHead = items[i], true, false
		case list != nil:
			word, _ = fieldName(list.Car)
			found, atHead = true, false
		}
		if found && word == name && !atHead && !yield(item) {
			return
		}
	}
}

// standsAlone reports whether a keyword has no value among the items after it.
// Another keyword is its value, unless that is followed by a value of its own.
func standsAlone(after []Sexpr, wanted string) bool {
	if len(after) < 2 {
		return len(after) == 0
	}
	next, keyword := fieldName(after[0])
	if _, another := fieldName(after[1]); !keyword || another {
		return false
	}
	list, _ := after[1].(*Pair)
	if list == nil || next == wanted {
		return true
	}
	_, isField := list.Car.(*Symbol)
	return !isField
}

// fieldName returns the text of a symbol, a string or a keyword, which in some
// dialects is a symbol that starts as keywords do.
func fieldName(x Sexpr) (name string, keyword bool) {
	switch x := present(x).(type) {
	case *Keyword:
		return x.Name, true
	case *String:
		return x.Value, false
	case *Symbol:
		name = x.Name
	case *Verbatim:
		name = x.Text
	}
	if rest, found := strings.CutPrefix(strings.TrimPrefix(name, "#"), ":"); found && rest != "" {
		return rest, true
	}
	return name, false
}

// isPropertyList reports whether every other item is a keyword, with a value.
func isPropertyList(items []Sexpr) bool {
	atKey := true
	for _, item := range items {
		if _, keyword := fieldName(item); atKey && !keyword {
			return false
		}
		atKey = !atKey
	}
	return atKey
}
