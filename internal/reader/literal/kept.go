package literal

import (
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// IsKept reports whether text is one atom that the dialect keeps as it is spelled.
func IsKept(d *dialect.Syntax, text string) bool {
	var fault *Fault
	switch scan.Classify(d, text) {
	case scan.Verbatim, scan.PrivateAtom:
		return true
	case scan.String:
		_, fault = String(d, text, 0)
	case scan.Char:
		_, fault = Char(d, text, 0)
	case scan.Symbol:
		_, fault = Symbol(d, text, 0)
	case scan.Number:
		_, fault = Number(d, text, len(text))
	default:
	}
	return fault != nil && fault.Kept == text
}
