package codec

import (
	"reflect"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/editing/record"
)

// WithExactValues has an any keep the kind of each datum, so that it is written
// back as an equal one. Give it for reading and for writing.
//
// An any is then given nil, a bool, an int64, a float64, a string, a []any for a
// vector, a map[any]any, or one of [Keyword], [Symbol], [List], [Set], [Tagged] and
// [File]. All else stays an ast.Sexpr: characters, other numbers, dotted lists,
// quoted data, data with metadata, and a collection that is a key.
//
// In Clojure, it also has a time.Time written as #inst, a map[K]struct{} as a set,
// and a file for a slice as one vector. KiCad's floats keep all their digits.
func WithExactValues() grammar.Option {
	return func(c *config.Config) { c.Codec.Exact = true }
}

// A Keyword is written as :name, which it holds without the colon. A field may have
// this type, or [Symbol], [List], [Set] or [Tagged], with or without [WithExactValues].
type Keyword string

// A Symbol is written as a symbol. It is an error if the dialect has none of that name.
type Symbol string

// A List is written in parentheses.
type List []any

// A Set is written as #{…}, in its order.
type Set []any

// A File is the top-level data of a file that has several, or none.
type File []any

// A Tagged is a value after a tag: #inst "2020-01-02" has the Tag "inst".
type Tagged struct {
	Tag   string
	Value any
}

func init() {
	record.Declare(record.ExactTypes{
		Keyword: reflect.TypeFor[Keyword](), Symbol: reflect.TypeFor[Symbol](), List: reflect.TypeFor[List](),
		Set: reflect.TypeFor[Set](), File: reflect.TypeFor[File](), Tagged: reflect.TypeFor[Tagged](),
	})
}
