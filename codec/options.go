package codec

import (
	"reflect"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/lexer"
)

// WithIgnoreUnknown skips what no field and no member of a union takes. Without
// it, that is an error. An update by package edit leaves such data in the file.
func WithIgnoreUnknown() grammar.Option {
	return func(c *config.Config) { c.Codec.IgnoreUnknown = true }
}

// WithCompact has [Marshal] write each top-level datum on one line, which is
// several times faster.
func WithCompact() grammar.Option {
	return func(c *config.Config) { c.Codec.Compact = true }
}

// WithTag gives a meaning to a tag, such as "env" for #env "HOME". The handler is
// given the datum after the tag, and what it returns is decoded in place of both.
// An update by package edit keeps the tag for as long as the value is the same.
func WithTag(name string, handler func(ast.Sexpr) (ast.Sexpr, error)) grammar.Option {
	return func(c *config.Config) {
		if c.Codec.Tags == nil {
			c.Codec.Tags = map[string]any{}
		}
		c.Codec.Tags[strings.TrimPrefix(name, "#")] = handler
	}
}

// WithUnion names the types that a value of the interface I may have. Each stands
// for a record, whose head picks it: (library …) for Library, and (copy-files …)
// for CopyFiles. A method SexprHead() string gives another head, or "" for the one
// member that takes, whole, any datum that no other does.
//
// A slice of I keeps different records in their order. If its field has no name
// in its tag, they stand among the other fields. If it has, they follow that name.
func WithUnion[I any](members ...I) grammar.Option {
	return func(c *config.Config) {
		for _, m := range members {
			c.Codec.Members = append(c.Codec.Members, config.Member{Union: reflect.TypeFor[I](), Type: reflect.TypeOf(m)})
		}
	}
}

// WithOCaml selects the shapes that OCaml's ppx_sexp_conv derives, and the dialect
// [lexer.Sexplib] unless another is named. A file is one datum.
//
//	struct              a record: ((line_width 5) (name a)) for LineWidth and Name
//	struct of args      a tuple: (1 a)
//	slice, array        a list: (1 2 3)
//	map                 a Hashtbl: ((a 1) (b 2))
//	pointer             an option: () or (5)
//	member of a union   a constructor: Empty, (Circle 1.5) or (Rect (w 1) (h 2))
//
// A field tagged omitzero is [@sexp.option] if it is a pointer and [@sexp.list] if
// it is a slice. A bool tagged empty is [@sexp.bool].
func WithOCaml() grammar.Option {
	return func(c *config.Config) {
		if c.Codec.OCaml = true; !c.DialectNamed {
			c.Dialect, c.DialectNamed = dialect.Of(lexer.Sexplib), true
		}
	}
}
