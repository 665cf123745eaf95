// Package own writes sexprc's own engine: the lexer rules as scanner tables, and
// the productions as a parser that streams and recovers from mistakes, and as the
// tables that package skim runs.
//
// That parser looks one token ahead and never goes back, so this package takes
// only a part of the tag language, and refuses the rest by name.
package own

import "github.com/sexprc/sexprc/internal/reader/tags"

// Files returns the engine's files, by their paths from package grammar.
func Files(g *tags.Grammar, tokens TokenSet) (map[string][]byte, error) {
	parser, err := emitParser(g, tokens)
	if err != nil {
		return nil, err
	}
	levels, err := emitLevels(g, tokens)
	if err != nil {
		return nil, err
	}
	tables, err := emitTables(tokens)
	return map[string][]byte{"../internal/reader/scan/tables_gen.go": tables, "../internal/reader/skim/levels_gen.go": levels, "parser_gen.go": parser}, err
}
