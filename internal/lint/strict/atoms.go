package strict

import "github.com/sexprc/sexprc/internal/reader/dialect"

// JudgesOnlyAtoms reports whether what the own reader of d refuses is always an
// atom, wherever it stands. An edit then need not look at the atoms that it keeps.
func JudgesOnlyAtoms(d *dialect.Syntax) bool {
	return d.Lint.Rules&^(dialect.OneLineStrings|dialect.KnownEscapes|dialect.ASCIIAtoms) == 0
}
