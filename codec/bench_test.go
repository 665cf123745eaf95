package codec_test

import (
	"encoding/json"
	"testing"
	"time"

	"olympos.io/encoding/edn"

	"github.com/sexprc/sexprc/codec"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/tools/specimen"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// BenchmarkLibraries reads and writes KiCad's symbols: real ones, if the variable
// KICAD_SYMBOL_DIR names their folder. JSON has the same values, so compare the
// times; all rates count the bytes of KiCad's text.
func BenchmarkLibraries(b *testing.B) {
	kicad, texts := grammar.WithDialect(lexer.KiCad), specimen.Libraries(b)
	values, asJSON, size := make([]specimen.Library, len(texts)), make([][]byte, len(texts)), 0
	for i, text := range texts {
		err := codec.Unmarshal(text, &values[i], kicad)
		if err == nil {
			asJSON[i], err = json.Marshal(values[i])
		}
		if size += len(text); err != nil {
			b.Fatal(err)
		}
	}
	run := func(name string, do func(i int) error) {
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(size))
			b.ReportAllocs()
			for b.Loop() {
				for i := range texts {
					if err := do(i); err != nil {
						b.Fatal(err)
					}
				}
			}
		})
	}
	run("Marshal", func(i int) error { _, err := codec.Marshal(&values[i], kicad); return err })
	run("Marshal,compact", func(i int) error { _, err := codec.Marshal(&values[i], kicad, codec.WithCompact()); return err })
	run("edn.Marshal", func(i int) error { _, err := edn.Marshal(&values[i]); return err })
	run("json.Marshal", func(i int) error { _, err := json.Marshal(&values[i]); return err })
	clear(values) // so that the collector has only the work of the readers
	run("ReadSexprs", func(i int) error { _, err := lower.ReadSexprs(texts[i], kicad); return err })
	run("Unmarshal", func(i int) error { return codec.Unmarshal(texts[i], new(specimen.Library), kicad) })
	run("json.Unmarshal", func(i int) error { return json.Unmarshal(asJSON[i], new(specimen.Library)) })
}

// BenchmarkSmall writes a value of about 120 bytes, beside two peers.
func BenchmarkSmall(b *testing.B) {
	v := Config{"shop", time.Minute, []Server{{"alpha.example", 80, false}, {"beta.example", 81, true}}}
	run := func(name string, write func() ([]byte, error)) {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := write(); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
	run("Marshal", func() ([]byte, error) { return codec.Marshal(v, clojure) })
	run("Marshal,compact", func() ([]byte, error) { return codec.Marshal(v, clojure, codec.WithCompact()) })
	run("edn.Marshal", func() ([]byte, error) { return edn.Marshal(v) })
	run("json.Marshal", func() ([]byte, error) { return json.Marshal(v) })
}
