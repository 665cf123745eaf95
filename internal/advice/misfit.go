// Package advice notices that a file may be meant for another dialect than the
// one that it is read in.
package advice

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/lexer"
)

// Sample is how many bytes of a file the advice goes by.
const Sample = 1 << 20

// habits are the ways in which lines often start in each dialect. They only
// say which dialects are worth a trial: a lax one reads almost anything.
var habits = [...][]string{
	lexer.Scheme:     {"(define", "(define-syntax", "(import", "(display"},
	lexer.Guile:      {"(define", "(define-syntax", "(define*", "(define-public", "#:use-module"},
	lexer.Racket:     {"(define", "(define-syntax", "(provide", "(struct", "(module", "(module+"},
	lexer.Elisp:      {"(defun", "(defvar", "(setq", "(require", "(provide", "(defcustom", "(defconst", "(interactive)", "(use-package"},
	lexer.CommonLisp: {"(defun", "(defvar", "(setf", "(declare", "(defparameter", "(defclass", "(defmethod", "(defsystem"},
	lexer.Clojure:    {"(ns", "(in-ns", "(def", "(defn", "(defn-", "(defmethod", "(defprotocol", "(deftest", "(defproject"},
	lexer.KiCad:      {"(kicad_pcb", "(kicad_sch", "(kicad_symbol_lib", "(footprint", "(fp_line", "(fp_text"},
	lexer.WAT:        {"(func"},
	lexer.SMT:        {"(set-logic", "(declare-fun", "(declare-const", "(define-fun"},
}

// Misfit returns one diagnostic to stand for all of a text's own, if they come
// from its being in another dialect. first is the first that the reader met.
func Misfit(t choose.Trial, first *lexer.Diagnostic) *lexer.Diagnostic {
	const (
		several = 3  // fewer mistakes than this are best shown as they are
		odds    = 10 // how many times fewer the right dialect must find
	)
	c := config.New(t.Options...)
	if c.MaxErrors != config.DefaultErrors {
		return nil // the user has said how many to show
	}
	count, message := mistakes(t, c.Dialect, choose.MostMistakes)
	// With another message, first is not the reader's but a language's.
	if count < several || message != first.Message {
		return nil
	}
	for _, d := range suspects(t.Head(Sample), c) {
		if left, _ := mistakes(t, d, count/odds+2); left <= count/odds {
			return &lexer.Diagnostic{
				Span:    first.Span,
				Message: fmt.Sprintf("this looks like the %s dialect, but it is read as %s", d.Name, c.Dialect.Name),
				Notes:   []lexer.Note{{Message: "the first of its mistakes: " + first.Message}},
				Hint:    d.Try(),
			}
		}
	}
	return nil
}

// mistakes counts them, and returns the first message. It leaves out an early
// end, which may be that of the sample.
func mistakes(t choose.Trial, d *dialect.Syntax, limit int) (count int, first string) {
	cut := false
	for _, err := range t.Read(d, limit) {
		var mistake *lexer.Diagnostic
		if !errors.As(err, &mistake) {
			continue
		}
		if first == "" {
			first = strings.Clone(mistake.Message)
		}
		if mistake.Incomplete && !cut {
			cut = true
		} else {
			count++
		}
	}
	return count, first
}

// suspects returns the other dialects that there is a reason to try, the
// likeliest first. An untyped one never gets there by reading alone.
func suspects(text string, c *config.Config) []*dialect.Syntax {
	const byName, bySign = Sample, 2 * Sample
	scores := map[*dialect.Syntax]int{}
	for _, d := range choose.ByName(c.Filename) {
		if d != c.Dialect { // a name may be wrong, so it does not defend the dialect in use
			scores[d] += byName
		}
	}
	for line := range strings.Lines(text) {
		for d := range dialect.All() {
			if slices.ContainsFunc(d.Signs, func(sign string) bool { return choose.StartsWith(line, sign) }) {
				scores[d] = max(scores[d], bySign)
			}
		}
		line = strings.TrimLeft(line, " \t")
		for d, words := range habits {
			if slices.ContainsFunc(words, func(word string) bool { return choose.StartsWith(line, word) }) {
				scores[dialect.Of(lexer.Dialect(d))]++
			}
		}
	}
	all := slices.DeleteFunc(slices.Collect(dialect.All()), func(d *dialect.Syntax) bool {
		return d == c.Dialect || scores[d] < max(scores[c.Dialect], 1)
	})
	slices.SortStableFunc(all, func(a, b *dialect.Syntax) int { return scores[b] - scores[a] })
	return all
}
