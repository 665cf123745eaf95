// Package search does the work of sexprc grep and sexprc replace.
package search

import (
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/matching"
	"github.com/sexprc/sexprc/lower"
)

// Compile is lower.Pattern, for a pattern to search with.
func Compile(text string, opts []grammar.Option) (*matching.Pattern, error) {
	return matching.Read(text, opts, lower.ReadSexpr)
}
