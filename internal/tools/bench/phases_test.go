package main

import (
	"slices"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/tools/corpus"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// eachShape benchmarks a phase on every shape. prepare is not timed.
func eachShape(b *testing.B, size int, prepare func(text string) (run func() error)) {
	b.Helper()
	for _, shape := range corpus.Shapes {
		b.Run(string(shape), func(b *testing.B) {
			text := corpus.Generate(shape, size)
			measure(b, len(text), prepare(text))
		})
	}
}

func measure(b *testing.B, size int, run func() error) {
	b.Helper()
	b.SetBytes(int64(size))
	b.ReportAllocs()
	for b.Loop() {
		if err := run(); err != nil {
			b.Fatal(err)
		}
	}
}

func drain[T any](items func(func(T, error) bool)) error {
	for _, err := range items {
		if err != nil {
			return err
		}
	}
	return nil
}

func BenchmarkScan(b *testing.B) {
	eachShape(b, 1e6, func(text string) func() error {
		return func() error {
			for s := scan.Over(dialect.Of(lexer.Extended), text); s.Kind != scan.EOF; s.Next() {
			}
			return nil
		}
	})
}

type noReducer struct{}

func (noReducer) Reduce(*grammar.Sexpr, int)    {}
func (noReducer) Discard(*grammar.SexprComment) {}
func (noReducer) End() lexer.Diagnostics        { return nil }

func BenchmarkReduce(b *testing.B) {
	eachShape(b, 1e6, func(text string) func() error {
		return func() error { return drain(grammar.Reduce(strings.NewReader(text), noReducer{})) }
	})
}

func BenchmarkParseTree(b *testing.B) {
	for name, engine := range map[string]grammar.Engine{"generated": grammar.Generated, "participle": grammar.Participle} {
		b.Run(name, func(b *testing.B) {
			eachShape(b, 1e5, func(text string) func() error {
				return func() error {
					_, err := grammar.Parse("", text, grammar.WithEngine(engine))
					return err
				}
			})
		})
	}
}

// BenchmarkCheck reads as the command does, on one core, in every dialect.
func BenchmarkCheck(b *testing.B) {
	for _, shape := range []corpus.Shape{corpus.Code, corpus.Data} {
		for _, d := range lexer.Dialects() {
			b.Run(string(shape)+"/"+d.String(), func(b *testing.B) {
				text := corpus.Respell(corpus.Generate(shape, 400e3), d)
				measure(b, len(text), func() error {
					return drain(lower.Stream(strings.NewReader(text), grammar.WithDialect(d), grammar.WithReuse()))
				})
				tokens := len(slices.Collect(scan.Over(dialect.Of(d), text).All()))
				b.ReportMetric(float64(b.Elapsed())/float64(b.N*tokens), "ns/token")
			})
		}
	}
}

func BenchmarkReadSexprs(b *testing.B) {
	eachShape(b, 1e6, func(text string) func() error {
		return func() error {
			_, err := lower.ReadSexprs(text)
			return err
		}
	})
}

func BenchmarkReadSexpr(b *testing.B) {
	const text = `(define (f x) (+ x 1.5 "s"))`
	measure(b, len(text), func() error {
		_, err := lower.ReadSexpr(text)
		return err
	})
}

func BenchmarkLowerL3(b *testing.B) {
	const text = `(define (map f xs) (if (null? xs) '() (let ((x (car xs))) (cons (f x) (map f (cdr xs))))))`
	datum, err := lower.ReadSexpr(text)
	if err != nil {
		b.Fatal(err)
	}
	measure(b, len(text), func() error {
		_, err := lower.L3(datum)
		return err
	})
}

func BenchmarkFormat(b *testing.B) {
	eachShape(b, 1e6, func(text string) func() error {
		return func() error {
			_, err := format.Source(text)
			return err
		}
	})
}
