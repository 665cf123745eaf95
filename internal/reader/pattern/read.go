package pattern

import (
	"errors"
	"regexp/syntax"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// Read reads a pattern or a template with the reader of a dialect, which may
// know nothing of ?x, of ... or of a regexp. So it shows the reader a plain
// symbol of the same length for each, and puts the words back afterwards.
func Read[O ~func(*config.Config)](text string, opts []O, read func(string, ...O) (ast.Sexpr, error)) (ast.Sexpr, error) {
	c := config.New(opts...)
	if err := c.Validate(); err != nil {
		return nil, err
	}
	if in := source.Whole(text, c); in.Err == nil && in.Unmarked == "" {
		text = in.Text
	}
	masked, hidden := mask(c.Dialect, text)
	x, err := read(masked, func(with *config.Config) { *with, with.Encoding = *c, nil })

	unmask := func(at ast.Span) {
		if w := spans.Window(at); w != nil && w.Text == masked {
			w.Text = text
		}
	}
	if err != nil {
		var mistakes lexer.Diagnostics
		errors.As(err, &mistakes)
		for _, d := range mistakes {
			unmask(d.Span)
		}
		return nil, err
	}
	unmask(x.Span())
	ast.Walk(x, func(x ast.Sexpr) bool {
		if symbol, ok := x.(*ast.Symbol); ok && hidden[spans.Start(symbol.At)] {
			symbol.Name = symbol.At.Text()
		}
		return true
	})
	return x, nil
}

// mask returns text without the words of patterns, and where they start.
func mask(d *dialect.Syntax, text string) (masked string, hidden map[int]bool) {
	out, hidden := []byte(text), map[int]bool{}
	var previous scan.Token
	// literal is the depth of the (... d) that the scanner is in, or 0.
	depth, literal := 0, 0
	s := scan.Over(d, text)
	for t := range s.All() {
		word := text[t.Start:t.End]
		end := t.Start
		switch {
		case isEllipsisAt(text, t):
			if end += len(Ellipsis); literal == 0 && scan.Lists.Has(previous.Kind) {
				literal = depth
			} else if literal > 0 && scan.Atoms.Has(t.Kind) {
				end = t.Start // the dialect has its own meaning for it
			}
		case word[0] == '?' && literal == 0:
			end += variableLength(text[t.Start:], t)
		case t.Start == 0 && t.Kind == scan.LineComment && scan.DependsOnLine(d, word):
			end = wordLength(text) // an atom such as KiCad's #PWR, since a pattern is no line
		case scan.Openers.Has(t.Kind):
			depth++
		case scan.Closers.Has(t.Kind):
			if depth--; depth < literal {
				literal = 0
			}
		}
		if end > t.Start {
			hidden[t.Start] = true
			copy(out[t.Start:], strings.Repeat("x", end-t.Start))
			s.Seek(end)
		}
		previous = t
	}
	return string(out), hidden
}

const delimiters = " \t\n\v\f\r()[]{}\";,'`"

// wordLength returns how far text runs before a delimiter.
func wordLength(text string) int {
	if n := strings.IndexAny(text, delimiters); n >= 0 {
		return n
	}
	return len(text)
}

func isEllipsisAt(text string, t scan.Token) bool {
	if scan.Atoms.Has(t.Kind) {
		return text[t.Start:t.End] == Ellipsis
	}
	rest, found := strings.CutPrefix(text[t.Start:], Ellipsis)
	return found && wordLength(rest) == 0 && (t.Start == 0 || wordLength(text[t.Start-1:t.Start]) == 0)
}

// variableLength returns the length of the variable or operator that text
// starts with, or 0. The dialect takes the start of text for the token t.
func variableLength(text string, t scan.Token) int {
	n := wordLength(text)
	if name, rest, typed := strings.Cut(text, ":"); typed && len(name) < n && strings.HasPrefix(rest, "/") {
		if length := regexpLength(rest); length > 0 {
			return len(name) + len(":") + length
		}
	}
	if t.Kind == scan.Symbol {
		if n = t.End - t.Start; strings.ContainsAny(text[:n], `|\`) {
			return 0 // only the dialect can unquote it
		}
		return n
	}
	// In Emacs Lisp, ?( and ?0 stay characters.
	if first, _ := utf8.DecodeRuneInString(text[1:]); unicode.IsLetter(first) || first == '_' || (first == ':' && n > len("?:")) {
		return n
	}
	return 0
}

// regexpLength returns the length of the /regexp/ that text starts with, or 0.
// It ends at the first slash that ends a word, and a whole regexp if any does.
func regexpLength(text string) (length int) {
	for i := 1; i < len(text); i++ {
		if text[i] != '/' || (i+1 < len(text) && !strings.ContainsAny(text[i+1:i+2], " \t\n\v\f\r)]}")) {
			continue
		}
		if _, err := syntax.Parse(text[1:i], syntax.Perl); err == nil {
			return i + 1
		} else if length == 0 {
			length = i + 1
		}
	}
	return length
}
