package main

import (
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
)

// An edit replaces the text between two offsets.
type edit struct {
	start, end int
	text       string
}

// A damage is a kind of mistake, made so many times in one file.
type damage struct {
	name  string
	times int
	// at returns the mistake at a token, which next follows, if it can be made there.
	at func(t, next lexer.Token) (edit, bool)
}

var damages = []damage{
	{"`)` lost at a line's end", 1, func(t, next lexer.Token) (edit, bool) { return lose(t), endsLine(t, next) }},
	{"three of those", 3, func(t, next lexer.Token) (edit, bool) { return lose(t), endsLine(t, next) }},
	{"`)` added at a line's end", 1, func(t, next lexer.Token) (edit, bool) { return double(t), endsLine(t, next) }},
	{"`)` lost inside a line", 1, func(t, next lexer.Token) (edit, bool) { return lose(t), isInside(t, next) }},
	{"`)` added inside a line", 1, func(t, next lexer.Token) (edit, bool) { return double(t), isInside(t, next) }},
	{"`(` lost", 1, func(t, _ lexer.Token) (edit, bool) { return lose(t), t.Text == "(" }},
	{"closing `\"` lost", 1, func(t, _ lexer.Token) (edit, bool) { return lose(t), t.Kind == "String" }},
}

func lose(t lexer.Token) edit   { return edit{t.At.End().Offset - 1, t.At.End().Offset, ""} }
func double(t lexer.Token) edit { return edit{t.At.End().Offset, t.At.End().Offset, t.Text} }

func endsLine(t, next lexer.Token) bool {
	return t.Text == ")" && next.At.Start().Line != t.At.Start().Line
}

func isInside(t, next lexer.Token) bool {
	return t.Text == ")" && !endsLine(t, next) && !slices.Contains([]string{")", "]", "}"}, next.Text)
}

// code returns the tokens of s but its comments, and then a zero one.
func (s *sample) code() (code []lexer.Token) {
	for t, err := range grammar.Tokens(strings.NewReader(s.src), s.dialect) {
		if err == nil && !strings.HasSuffix(t.Kind, "Comment") {
			code = append(code, t)
		}
	}
	return append(code, lexer.Token{})
}

// choose returns the edits that do the damage at random, last first, or nil.
func (d damage) choose(code []lexer.Token, random *rand.Rand) (edits []edit) {
	for _, i := range random.Perm(len(code) - 1) {
		if e, ok := d.at(code[i], code[i+1]); ok {
			if edits = append(edits, e); len(edits) == d.times {
				slices.SortFunc(edits, func(a, b edit) int { return b.start - a.start })
				return edits
			}
		}
	}
	return nil
}

func editOf(fix *lexer.Fix) edit {
	return edit{fix.Span.Start().Offset, fix.Span.End().Offset, fix.Insert}
}

func (e edit) apply(src string) string { return src[:e.start] + e.text + src[e.end:] }
