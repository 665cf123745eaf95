package charset

import (
	"golang.org/x/text/unicode/runenames"

	"github.com/sexprc/sexprc/internal/reader/source"
)

// A program that has every encoding has room for every character's name.
func init() { source.CharName = runenames.Name }
