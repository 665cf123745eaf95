package ast

import (
	"iter"
	"slices"
	"strings"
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
func Fields(record Sexpr, name string) iter.Seq[Sexpr] {
	return func(yield func(Sexpr) bool) {
		items, atHead, inMap := Items(record), true, false
		switch record := present(record).(type) {
		case *Vector:
			items, atHead = slices.Values(record.Items), false
		case *Marked:
			items, atHead, inMap = slices.Values(record.Items), false, record.Mark == "{"
		}
		afterKey, wanted := false, false
		for item := range items {
			word, keyword := fieldName(item)
			list, _ := item.(*Pair)
			found := false
			switch {
			case afterKey:
				afterKey, found = false, wanted
			case inMap || keyword:
				wanted = word == name
				// A keyword may also be a head, as in (:action (name a) (cost 1)).
				afterKey = wanted || !atHead || isPropertyList(record)
			case list != nil:
				word, _ = fieldName(list.Car)
				found = word == name
			default:
				_, bare := item.(*Symbol)
				found = bare && word == name && !atHead
			}
			if atHead = false; found && name != "" && !yield(item) {
				return
			}
		}
	}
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
func isPropertyList(list Sexpr) bool {
	atKey := true
	for item := range Items(list) {
		if _, keyword := fieldName(item); atKey && !keyword {
			return false
		}
		atKey = !atKey
	}
	return atKey
}
