package choose

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// ByName returns the dialects that use a file's name, the likeliest first.
func ByName(path string) (candidates []*dialect.Syntax) {
	for d := range dialect.All() {
		if Uses(d, path) {
			candidates = append(candidates, d)
		}
	}
	return candidates
}

// Uses reports whether a file's name is one of a dialect's.
func Uses(d *dialect.Syntax, path string) bool {
	return Matches(d.Files, path) || Matches(d.Shared, path)
}

// Matches reports whether a file's name fits one of the patterns, in any case.
func Matches(patterns []string, path string) bool {
	name := strings.ToLower(filepath.Base(path))
	return slices.ContainsFunc(patterns, func(pattern string) bool {
		// Most patterns are a suffix, and a folder has many names to try.
		if suffix, starred := strings.CutPrefix(pattern, "*"); starred && !strings.ContainsAny(suffix, `*?[\`) {
			return len(name) >= len(suffix) && strings.EqualFold(name[len(name)-len(suffix):], suffix)
		}
		ok, _ := filepath.Match(strings.ToLower(pattern), name) // a bad pattern fits nothing
		return ok
	})
}

// bySign returns the dialect that the start of a text says it is in, or nil.
// A form such as (library ...) is common in data too, so it speaks only for a
// candidate. A directive such as #lang speaks for any dialect.
func bySign(head string, candidates []*dialect.Syntax) (signed *dialect.Syntax) {
	first := len(head)
	head = strings.ToLower(head)
	for d := range dialect.All() {
		rank := slices.IndexFunc(candidates, func(c *dialect.Syntax) bool { return unmarked(c) == d })
		if rank >= 0 {
			d = candidates[rank]
		}
		for _, sign := range d.Signs {
			if sign[0] == '(' && rank < 0 {
				continue
			}
			if at := findSign(head, sign, d); at >= 0 && at < first {
				signed, first = d, at
			}
		}
	}
	return signed
}

// findSign returns where a sign first stands at the top level of text, outside
// strings and comments, or -1.
func findSign(text, sign string, d *dialect.Syntax) int {
	if !strings.Contains(text, sign) {
		return -1
	}
	depth, prefixed := 0, false
	for token := range scan.Over(d, text).All() {
		if depth <= 0 && !prefixed && startsWith(text[token.Start:], sign) {
			return token.Start
		}
		if prefixed = scan.Prefixes.Has(token.Kind); scan.Openers.Has(token.Kind) {
			depth++
		} else if scan.Closers.Has(token.Kind) {
			depth--
		}
	}
	return -1
}

// startsWith reports whether text starts with a word, and not with a longer one.
func startsWith(text, word string) bool {
	rest, ok := strings.CutPrefix(text, word)
	return ok && (rest == "" || strings.IndexByte(" \t\r\n(", rest[0]) >= 0)
}
