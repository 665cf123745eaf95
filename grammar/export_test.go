package grammar

import (
	"errors"

	"github.com/alecthomas/participle/v2"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
)

// Interpret has participle alone lex and parse all of src. It returns the tree,
// or else the offset of the first error.
func Interpret(src string, d lexer.Dialect) (file *File, errorAt int) {
	in := source.Fixed(src, config.New(WithDialect(d)))
	file, err := interpretText(in.Anchor, 0, len(src))
	var located participle.Error
	if errors.As(err, &located) {
		return nil, located.Position().Offset
	}
	return file, -1
}

// FirstUnexpected returns the offset of the first token that the generated parser
// has no place for, before any repair, or -1.
func FirstUnexpected(src string, d lexer.Dialect) int {
	r := reader{input: *source.Fixed(src, config.New(WithDialect(d)))}
	for r.start(discard{}); r.advance(); {
		r.Begin(len(src))
		if r.attempt(discard{}); r.Unexpected().Kind != scan.None {
			return r.Unexpected().Start
		}
	}
	return -1
}
