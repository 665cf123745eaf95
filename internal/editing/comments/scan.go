package comments

import (
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// Scan returns the comments of a text, with no owners.
func Scan(d *dialect.Syntax, text string) (found List) {
	// A hidden datum starts at first, and ends once it needs no more data.
	var first scan.Token
	needed, depth := 0, 0
	for t := range scan.Over(d, text).All() {
		if needed == 0 {
			first = t
		}
		switch k := t.Kind; {
		case needed == 0 && (scan.Comments.Has(k) || k == scan.Directive):
		case scan.Trivia.Has(k) || (needed == 0 && !scan.Hiders.Has(k)):
			continue
		case depth > 0 || scan.Openers.Has(k):
			if depth += k.Nesting(); depth == 0 {
				needed--
			}
		case scan.Hiders.Has(k):
			needed++
		default:
			needed += k.Operands() - 1
		}
		if needed == 0 {
			found = append(found, Comment{Token: scan.Token{Kind: first.Kind, Start: first.Start, End: t.End}})
		}
	}
	return found
}
