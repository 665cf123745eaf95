package literal

import (
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// IsKept reports whether text is one atom that the dialect keeps as it is spelled.
func IsKept(d *dialect.Syntax, text string) bool {
	kind := scan.Classify(d, text)
	if kind == scan.Verbatim || kind == scan.PrivateAtom {
		return true
	}
	fault := FaultIn(d, kind, text, len(text))
	return fault != nil && fault.Kept == text
}
