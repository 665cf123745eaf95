package literal

import (
	"testing"
	"unicode"

	"golang.org/x/text/cases"
)

func TestFoldingIsUnicodes(t *testing.T) {
	reference := cases.Fold()
	for r := range rune(0x1F000) {
		want := reference.String(string(r))
		if unicode.Is(unicode.Cherokee, r) {
			want = reference.String(string(unicode.ToLower(r))) // the reference swaps their case
		}
		if got := foldCase(string(r)); got != want {
			t.Errorf("%U folds to %q, want %q", r, got, want)
		}
	}
}
