package source

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/internal/config"
)

func TestPositionAgreesWithCountingFromTheStart(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	pieces := []string{"a", "word ", "\n", "\n\n", strings.Repeat("-", 70), "\r", "\r\n", "λ", "😀", "\xff"}
	for range 300 {
		var text strings.Builder
		for range random.IntN(60) {
			text.WriteString(pieces[random.IntN(1+random.IntN(len(pieces)))])
		}
		w := Fixed(text.String(), &config.Config{})
		for offset := range text.String() + "." {
			if got, want := w.Position(offset), w.advance(w.start, offset); got.Line != want.line || got.Column != want.column {
				t.Fatalf("%q at %d: got %v, want %v", w.Text, offset, got, want)
			}
		}
	}
}
