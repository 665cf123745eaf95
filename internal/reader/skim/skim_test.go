package skim_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/skim"
	"github.com/sexprc/sexprc/internal/tools/arbitrary"
	"github.com/sexprc/sexprc/internal/tools/corpus"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// cuts has the table and the joining of pieces at work on short texts.
var cuts = []skim.Cut{{Piece: 128 << 10, Lane: 2 << 10}, {Piece: 1 << 10, Lane: 1}, {Piece: 1 << 10, Lane: 24}, {Piece: 40, Lane: 7}}

// padded makes a text longer than what a piece looks ahead.
func padded(text string) string { return text + strings.Repeat("\n", 2*skim.Lookahead) }

func TestProves(t *testing.T) {
	for _, c := range []struct {
		dialect          lexer.Dialect
		proven, unproven []string
	}{
		{lexer.Extended, []string{"", "a", "(a . b) '(1 -2.50 #t)", "(a #;b . #;c d #;e) #;#;f g", `"\n" #\a #{x}`, "; λ\n1e3"},
			[]string{"(", ")", "(. a)", "(a . b c)", "(a .)", "(')", "'", "#;", "a . b", `"\q"`, `"`, "1e999", "#{x}=(#{x}=a)", strings.Repeat("9", 400) + ".0"}},
		{lexer.Scheme, []string{"#!/bin/x\n#!r6rs [a . b] #(1) |a b|", "#| a\n#| b |#\n|# \"two\nlines\" λ"},
			[]string{"(a]", "#(a . b)", "1/0", "a\n#!/bin/x", "#u8(256)", "|a", `#\nope`, "#| a", "(#!eof )", "\xff"}},
		{lexer.Elisp, []string{`"\(a\|b\) \\ \" \n" "\x41"`}, []string{`"a\"`, `"\u12"`}},
		{lexer.Racket, []string{"#lang racket\n(a . < . b) #hash((a . 1))"}, []string{"(a . < . b . c)"}},
		{lexer.Clojure, []string{"{:a 1, #_b ^:c d [e]} #{a} #_#_a b"}, []string{"{:a}", "{:a #_b}", "{^:a b}", "^:a", "09"}},
		{lexer.KiCad, []string{"(a # b)\n  # c )\n"}, []string{"(a\n  # b)\n"}},
	} {
		for want, texts := range map[bool][]string{true: c.proven, false: c.unproven} {
			for _, text := range texts {
				for _, size := range cuts {
					if got := size.Follow(strings.NewReader(padded(text)), config.New(grammar.WithDialect(c.dialect)), nil); got != want {
						t.Errorf("%s, in parts of %v: %q is proven: %v", c.dialect, size, text, got)
					}
				}
			}
		}
	}
}

func TestLeavesRefusalsToTheReader(t *testing.T) {
	for _, d := range lexer.Dialects() {
		for _, text := range []string{"(a\n<<<<<<< HEAD\nb\n)", "(a)\n>>>>>>> topic\n", "\x00\x00" + strings.Repeat("\x00", 99), "(* -*- tuareg -*- *)\n"} {
			checkSound(t, padded(text), grammar.WithDialect(d))
		}
	}
}

func TestKeepsTheLimits(t *testing.T) {
	for text, limit := range map[string]grammar.Option{
		"'''('''('''('''a)))":                      grammar.WithMaxDepth(14),
		"#| #| #| a |# |# |#":                      grammar.WithMaxDepth(2),
		"(" + strings.Repeat("a b\n", 100) + ")":   grammar.WithMaxDatumSize(400),
		"' " + strings.Repeat("#;b\n", 100) + "a ": grammar.WithMaxDatumSize(400),
		"(a b c 0.1234567890123)":                  grammar.WithMaxDigits(10),
	} {
		if _, err := lower.ReadSexprs(text, grammar.WithDialect(lexer.Scheme), limit); err == nil {
			t.Errorf("%q is within its limit", text)
		}
		checkSound(t, padded(text), grammar.WithDialect(lexer.Scheme), limit)
	}
}

func TestFollowTellsOfPlacesBetweenData(t *testing.T) {
	const datum = "(a \"b\nc\"\n 'd)\n"
	text, places := "\ufeff"+strings.Repeat(datum, 200), 0
	proven := skim.Cut{Piece: 100, Lane: 20}.Follow(strings.NewReader(text), config.New[grammar.Option](), func(offset, tokens int) bool {
		data, err := lower.ReadSexprs(text[:offset])
		if places++; err != nil || tokens != 6*len(data) {
			t.Errorf("before %d are %d data, not %d tokens: %v", offset, len(data), tokens, err)
		}
		return true
	})
	if !proven || places < 5 {
		t.Errorf("proven: %v, with %d places", proven, places)
	}
}

func TestNeverProvesWhatTheReaderRefuses(t *testing.T) {
	arbitrary.EachDialect(t, func(t *rapid.T, d lexer.Dialect) {
		src := arbitrary.Source(t, d)
		from := rapid.IntRange(0, len(src)).Draw(t, "from")
		to := rapid.IntRange(from, min(from+3, len(src))).Draw(t, "to")
		soup := arbitrary.Soup(t)
		for _, scrap := range []string{"", soup[:min(len(soup), 1)], soup[:min(len(soup), 4)], soup} {
			checkSound(t, padded(src[:from]+scrap+src[to:]), grammar.WithDialect(d))
		}
	})
}

func FuzzProves(f *testing.F) {
	for d := range arbitrary.Dialects {
		f.Add(uint8(d), "(a 'b . [1.5 \"c\\n\" {d #;e}]) ; f\n")
	}
	f.Fuzz(func(t *testing.T, d uint8, text string) {
		dialect := grammar.WithDialect(arbitrary.Dialects[int(d)%len(arbitrary.Dialects)])
		checkSound(t, text, dialect)
		checkSound(t, padded(text), dialect)
	})
}

func checkSound(t interface{ Fatalf(string, ...any) }, text string, opts ...grammar.Option) {
	for _, size := range cuts {
		if !size.Follow(strings.NewReader(text), config.New(opts...), nil) {
			continue
		}
		if _, err := lower.ReadSexprs(text, opts...); err != nil {
			t.Fatalf("%q is proven in parts of %v, but the reader says: %v", text, size, err)
		}
	}
}

func BenchmarkProves(b *testing.B) {
	for _, shape := range corpus.Shapes {
		text := corpus.Generate(shape, 4<<20)
		b.Run(string(shape), func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			for b.Loop() {
				if !skim.Proves(strings.NewReader(text), config.New[grammar.Option]()) {
					b.Fatal("the text is not proven")
				}
			}
		})
	}
}
