package render_test

import (
	"io"
	"testing"

	"github.com/sexprc/sexprc/internal/render"
	"github.com/sexprc/sexprc/internal/tools/corpus"
	"github.com/sexprc/sexprc/lower"
)

func BenchmarkRender(b *testing.B) {
	for _, shape := range corpus.Shapes {
		text := corpus.Generate(shape, 1e6)
		data, err := lower.ReadSexprs(text)
		for _, f := range []render.Format{render.Sexpr, render.JSON, render.Repr} {
			b.Run(string(f)+"/"+string(shape), func(b *testing.B) {
				w := render.NewWriter(io.Discard, render.Options{Format: f, Compact: true})
				b.SetBytes(int64(len(text)))
				b.ReportAllocs()
				for b.Loop() {
					for i := 0; i < len(data) && err == nil; i++ {
						err = w.Write(data[i])
					}
				}
				if err != nil {
					b.Fatal(err)
				}
			})
		}
	}
}
