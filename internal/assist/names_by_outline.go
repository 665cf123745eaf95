package assist

import (
	"slices"

	"github.com/sexprc/sexprc/ast"
)

// An outlineResolver takes the names of a text from its outline. Without its macros,
// nobody can know the scopes of a full Lisp, so it goes by spelling.
type outlineResolver struct{ *Document }

func (o outlineResolver) nameAt(offset int) Name {
	m := o.mended()
	around := m.dataAt(offset)
	if len(around) == 0 || wordOf(around[len(around)-1]) == "" {
		return Name{}
	}
	x := around[len(around)-1]
	name, word := Name{At: m.rangeOf(x.Span())}, wordOf(x)
	for _, s := range o.definitionsOf(word, offset) {
		if name.Sites = append(name.Sites, m.rangeOf(s.name.Span())); name.Code == "" {
			name.Code = o.documented(s.Whole)
		}
	}
	for _, datum := range m.data {
		ast.Walk(datum, func(x ast.Sexpr) bool {
			if wordOf(x) == word {
				name.Uses = append(name.Uses, m.rangeOf(x.Span()))
			}
			return true
		})
	}
	name.Uses = slices.DeleteFunc(name.Uses, func(r Range) bool {
		_, isSite := slices.BinarySearchFunc(name.Sites, r, byStart)
		return isSite
	})
	return name
}

func byStart(a, b Range) int { return a.Start - b.Start }

// definitionsOf returns those of the nearest level that has any, such as the
// methods of a generic function.
func (o outlineResolver) definitionsOf(word string, offset int) []Symbol {
	for _, level := range o.levelsAt(offset) {
		found := slices.DeleteFunc(level, func(s Symbol) bool { return wordOf(s.name) != word })
		if len(found) > 0 && found[0].Kind == Record {
			// A record that only refers to the name, as (start $f) does, is the shorter.
			return []Symbol{slices.MaxFunc(found, func(a, b Symbol) int { return len(o.slice(a.Whole)) - len(o.slice(b.Whole)) })}
		} else if len(found) > 0 {
			return found
		}
	}
	return nil
}

func (o outlineResolver) visibleAt(offset int) (all []Candidate) {
	seen := map[string]bool{"": true}
	for _, s := range slices.Concat(o.levelsAt(offset)...) {
		if word := wordOf(s.name); !seen[word] {
			seen[word], all = true, append(all, Candidate{s.name.Span().Text(), s.Kind, s.Head})
		}
	}
	return all
}

// levelsAt returns the symbols inside each one around a cursor, the innermost
// first, then the top level, and then the insides of the other modules.
func (o outlineResolver) levelsAt(offset int) (levels [][]Symbol) {
	var others []Symbol
	for level := o.Outline(); len(level) > 0; {
		levels = append(levels, slices.Clone(level))
		var inner []Symbol
		for _, s := range level {
			if s.Whole.Start < offset && offset <= s.Whole.End {
				inner = s.Children
			} else if s.Kind == Module || s.Kind == Record {
				others = append(others, s.Children...)
			}
		}
		level = inner
	}
	slices.Reverse(levels)
	slices.SortFunc(others, func(a, b Symbol) int { return byStart(a.Whole, b.Whole) })
	return append(levels, others)
}
