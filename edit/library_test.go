package edit_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/tools/specimen"
	"github.com/sexprc/sexprc/lexer"
)

// Set KICAD_SYMBOL_DIR to try real libraries.
func TestLibrariesSaveWithOnlyTheirChanges(t *testing.T) {
	for _, src := range specimen.Libraries(t) {
		if saved := update(lexer.KiCad, src, func(*specimen.Library) {}); saved != src {
			t.Fatalf("%.80q saves as %.200q", src, saved)
		}
		saved := update(lexer.KiCad, src, func(l *specimen.Library) { l.Body.Symbols[len(l.Body.Symbols)/2].Properties[1].Value += "~~" })
		if len(saved) != len(src)+2 || !strings.Contains(saved, `~~"`) || strings.Replace(saved, `~~"`, `"`, 1) != src {
			t.Fatalf("%.80q saves with more than its change: %.200q", src, saved)
		}
	}
}

// BenchmarkThousandEdits parses, edits and saves files of growing sizes. The rate
// stays level if the time is linear.
func BenchmarkThousandEdits(b *testing.B) {
	for _, symbols := range []int{1000, 4000, 16000} {
		src := specimen.MadeUpLibrary(symbols)
		b.Run(fmt.Sprint(symbols, "-symbols"), func(b *testing.B) {
			b.SetBytes(int64(len(src)))
			for b.Loop() {
				saved := edited(lexer.KiCad, src, func(e editor) (err error) {
					all := slices.Collect(ast.Fields(e.Data()[0], "symbol"))
					for i := 0; i < 1000 && err == nil; i++ {
						switch at := ast.Field(all[i*symbols/1000], "in_bom"); i % 3 {
						case 0:
							err = e.Replace(at, ast.List(symbol("in_bom"), symbol("no")))
						case 1:
							err = e.InsertAfter(at, ast.List(symbol("power")))
						default:
							err = e.Delete(at)
						}
					}
					return err
				})
				if strings.HasPrefix(saved, "error: ") {
					b.Fatal(saved)
				}
			}
		})
	}
}

func BenchmarkRewrite(b *testing.B) {
	src := specimen.MadeUpLibrary(2000)
	b.SetBytes(int64(len(src)))
	for b.Loop() {
		if saved := edited(lexer.KiCad, src, rewrite("(size ?w ?h)", "(size ?h ?w mm)")); strings.HasPrefix(saved, "error: ") {
			b.Fatal(saved)
		}
	}
}
