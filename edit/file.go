package edit

import (
	"strings"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// A file is decoded text, and what can be asked of its layout.
type file struct {
	text string
	// base is the offset that spans give to the start of text.
	base   int
	config *config.Config
}

const blanks = " \t"

// lineEnd returns the commonest line end.
func (f *file) lineEnd() string {
	feeds, both, returns := strings.Count(f.text, "\n"), strings.Count(f.text, "\r\n"), strings.Count(f.text, "\r")
	switch {
	case 2*both > feeds:
		return "\r\n"
	case feeds == 0 && returns > 0:
		return "\r"
	}
	return "\n"
}

// indentAt returns the blanks before an offset, if they start its line.
func (f *file) indentAt(offset int) (indent string, beginsLine bool) {
	start := len(strings.TrimRight(f.text[:offset], blanks))
	return f.text[start:offset], start == 0 || isLineEnd(f.text[start-1])
}

func (f *file) beginsLine(offset int) bool {
	_, begins := f.indentAt(offset)
	return begins
}

// followsEmptyLine reports whether the line that an offset begins does so.
func (f *file) followsEmptyLine(offset int) bool {
	before := strings.TrimRight(f.text[:offset], blanks)
	above := strings.TrimSuffix(strings.TrimSuffix(before, "\n"), "\r")
	return above != "" && f.beginsLine(len(above))
}

// skipBlanks returns the offset after the blanks, and Clojure's commas, at another.
func (f *file) skipBlanks(offset int) int {
	skipped := blanks
	if scan.Classify(f.config.Dialect, ",") == scan.Separator {
		skipped += ","
	}
	return len(f.text) - len(strings.TrimLeft(f.text[offset:], skipped))
}

// lineEndAt returns the length of the line end at an offset, or 0.
func (f *file) lineEndAt(offset int) int {
	switch {
	case strings.HasPrefix(f.text[offset:], "\r\n"):
		return 2
	case offset < len(f.text) && isLineEnd(f.text[offset]):
		return 1
	}
	return 0
}

func isLineEnd(c byte) bool { return c == '\n' || c == '\r' }

// tokens calls visit with those of a text, which may start within a line.
func (f *file) tokens(text string, beginsLine bool, visit func(scan.Token)) {
	d, shift := f.config.Dialect, 0
	word := strings.TrimLeft(text, " \t\r\n")
	if word == "" {
		return
	}
	if !scan.DependsOnLine(d, word) {
		// Most new texts are one short token, which needs no scanner.
		if kind := scan.Classify(d, word[:min(len(word), 32)]); len(word) <= 32 && (scan.Atoms | scan.Openers | scan.Closers).Has(kind) {
			visit(scan.Token{Kind: kind, Start: len(text) - len(word), End: len(text)})
			return
		}
	} else if !beginsLine {
		text, shift = "("+text, 1
	}
	for t := range scan.Over(d, text).All() {
		if t.Start >= shift && t.Kind != scan.Separator {
			visit(scan.Token{Kind: t.Kind, Start: t.Start - shift, End: t.End - shift})
		}
	}
}

// remarks returns the comments and directives between two data. A datum that is
// commented out is one, with its mark.
func (f *file) remarks(from, to int) (found []piece) {
	if strings.Trim(f.text[from:to], " \t\r\n()") == "" {
		return nil
	}
	// A hidden datum starts at start, and ends once it needs no more data.
	start, needed, depth := 0, 0, 0
	f.tokens(f.text[from:to], f.beginsLine(from), func(t scan.Token) {
		if needed == 0 {
			start = from + t.Start
		}
		switch k := t.Kind; {
		case needed == 0 && scan.Trivia.Has(k):
		case scan.Trivia.Has(k) || (needed == 0 && !scan.Hiders.Has(k)):
			return
		case scan.Openers.Has(k):
			depth++
		case depth > 0:
			if scan.Closers.Has(k) {
				if depth--; depth == 0 {
					needed--
				}
			}
		case scan.Hiders.Has(k):
			needed++
		default:
			needed += k.Operands() - 1
		}
		if needed == 0 {
			found = append(found, piece{kind: remark, text: f.text[start : from+t.End]})
		}
	})
	return found
}
