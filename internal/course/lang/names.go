package lang

import (
	"fmt"
	"slices"
)

// An Arity is how many arguments a procedure takes.
type Arity struct {
	Count int
	// OrMore allows any number beyond Count.
	OrMore bool
}

// Accepts reports whether a call may have so many arguments.
func (a Arity) Accepts(count int) bool { return count == a.Count || (a.OrMore && count > a.Count) }

// String returns words such as "at least 1 argument".
func (a Arity) String() string {
	text := fmt.Sprintf("%d arguments", a.Count)
	if a.Count == 1 {
		text = "1 argument"
	}
	if a.OrMore {
		return "at least " + text
	}
	return text
}

// A Primitive is a procedure that a language starts with.
type Primitive struct {
	Name  string
	Arity Arity
}

// Primitives returns the procedures of l. Those of Scheme--, and the null? of
// L3, are global variables that a program may bind anew.
func (l Language) Primitives() (all []Primitive) {
	add := func(a Arity, names ...string) {
		for _, name := range names {
			all = append(all, Primitive{name, a})
		}
	}
	if l == SchemeMinus {
		add(Arity{Count: 1}, "car", "cdr", "null?")
		add(Arity{Count: 2}, "+", "-", "*", "/", "=", "cons")
	}
	level, isLevel := l.Level()
	if !isLevel {
		return all
	}
	add(Arity{OrMore: true}, "+", "*", "list")
	add(Arity{Count: 1, OrMore: true}, "-", "/", "<", ">", "=")
	add(Arity{Count: 1}, "not", "number?", "boolean?", "car", "cdr", "pair?", "symbol?", "string?")
	add(Arity{Count: 2}, "and", "or", "eq?", "string=?", "cons")
	if all = slices.DeleteFunc(all, func(p Primitive) bool { return !level.HasPrimitive(p.Name) }); l == L3 {
		add(Arity{Count: 1}, "null?")
	}
	return all
}

// HasLists reports whether l has quote, and lists to quote.
func (l Language) HasLists() bool { return l == L3 || l == SchemeMinus }

// Constants returns the global variables of l that are not procedures.
func (l Language) Constants() []string {
	if l == SchemeMinus {
		return []string{"nil"}
	}
	return nil
}

var minusKeywords = []string{"def", "val", "lambda", "quote", "if", "cond", "else", "and", "or"}

// HasKeyword reports whether a word starts or marks a form of l.
func (l Language) HasKeyword(word string) bool {
	if l == SchemeMinus {
		return slices.Contains(minusKeywords, word)
	}
	level, _ := l.Level()
	return level.HasKeyword(word)
}

// Keywords returns the words that start or mark a form of l.
func (l Language) Keywords() []string {
	if l == SchemeMinus {
		return slices.Clone(minusKeywords)
	}
	return slices.DeleteFunc([]string{"define", "if", "cond", "else", "lambda", "let", "quote"}, func(word string) bool {
		return !l.HasKeyword(word)
	})
}

// Names returns the keywords, constants and primitives of l.
func (l Language) Names() []string {
	names := append(l.Keywords(), l.Constants()...)
	for _, p := range l.Primitives() {
		names = append(names, p.Name)
	}
	return names
}
