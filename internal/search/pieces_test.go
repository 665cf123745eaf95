package search

import (
	"fmt"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
)

func board(segments int) string {
	var text strings.Builder
	for i := range segments {
		fmt.Fprintf(&text, "  (segment\n    (start %d 2.5)\n    (width 0.25)\n    (layer \"F.Cu\")\n  )\n  (net %d)\n", i, i%3)
	}
	return "(kicad_pcb\n  (version 1)\n" + text.String() + "  (end)\n)\n"
}

func TestPiecesGiveWhatTheWholeDoes(t *testing.T) {
	for _, d := range []lexer.Dialect{lexer.KiCad, lexer.Sexplib} {
		opts := []grammar.Option{grammar.WithDialect(d)}
		formatted, err := format.Source(board(12), opts...)
		if err != nil {
			t.Fatal(err)
		}
		for _, src := range []string{board(12), formatted, strings.ReplaceAll(board(12), "\n", "\r\n")} {
			for _, c := range []struct {
				pattern, template string
				inPieces          bool
			}{
				{"(width ?x)", "(width (mm ?x) 0.3)", true},
				{"(?:or (segment . _) (net 1))", "", true},
				{"(net ?n)", "(a ?n) (b ?n)", true},
				{"?n:integer", "0", true},
				{"(?h (version _) ?r ...)", "(?h ?r ...)", false},
				{"kicad_pcb", "board", false},
				{"(?:has (end))", "x", false},
			} {
				r := Replacement{Pattern: c.pattern, Template: c.template}
				want, err := r.inWhole(src, opts)
				for _, size := range []int{20, 200} {
					if got, ok := r.inPieces(src, size, opts); err != nil || ok != c.inPieces || (ok && got != want.Text) {
						t.Fatalf("%v, %s in pieces of %d: %v, %v\n%s\nwant\n%s", d, c.pattern, size, ok, err, got, want.Text)
					}
				}
			}
		}
	}
}

func TestAMistakeInAPieceHasItsPlaceInTheFile(t *testing.T) {
	src := strings.Replace(board(5000), "(end)", "(end #;)", 1)
	_, err := Replacement{Pattern: "(net _)"}.In(src, []grammar.Option{grammar.WithDialect(lexer.Sexplib)})
	if err == nil || !strings.HasPrefix(err.Error(), "30003:") {
		t.Errorf("got %v", err)
	}
}

func BenchmarkReplaceInBoard(b *testing.B) {
	src, r := board(50_000), Replacement{Pattern: "(width ?x)", Template: "(width 0.3)"}
	b.SetBytes(int64(len(src)))
	b.ReportAllocs()
	for b.Loop() {
		if _, err := r.In(src, []grammar.Option{grammar.WithDialect(lexer.KiCad)}); err != nil {
			b.Fatal(err)
		}
	}
}
