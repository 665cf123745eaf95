package edit

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// A writer joins old text and new, each a run of whole tokens. It adds the white
// space without which a token would run into the next.
type writer struct {
	*file
	opts    []grammar.Option
	newline string
	out     []byte
	// last is the latest token in out.
	last scan.Token
	// copied is the offset in the file that out has just been copied up to, or -1.
	copied int
	count  tokenCount
}

// A tokenCount counts tokens.
type tokenCount struct{ comments, others int }

func (c *tokenCount) add(t scan.Token) {
	if scan.Comments.Has(t.Kind) {
		c.comments++
	} else {
		c.others++
	}
}

func newWriter(f *file, opts []grammar.Option) *writer {
	return &writer{file: f, opts: opts, newline: f.lineEnd(), out: make([]byte, 0, len(f.text)+len(f.text)/16)}
}

// keptTokens reports whether the whole has as many tokens as its parts had.
func (w *writer) keptTokens() bool {
	var whole tokenCount
	w.tokens(string(w.out), true, whole.add)
	return whole == w.count
}

// copy writes a part of the file.
func (w *writer) copy(from, to int) {
	if from < to {
		w.write(w.text[from:to], w.beginsLine(from), from == w.copied)
		w.copied = to
	}
}

// put writes new text.
func (w *writer) put(text string) { w.write(text, false, false) }

// write adds text. It is seamless if it followed the latest text in the file.
func (w *writer) write(text string, beginsLine, seamless bool) {
	if text == "" {
		return
	}
	var first, last scan.Token
	w.tokens(text, beginsLine, func(t scan.Token) {
		if last = t; first.End == 0 {
			first = t
		}
		w.count.add(t)
	})
	skip := 0
	if first.End > 0 && scan.DependsOnLine(w.config.Dialect, text[first.Start:]) {
		skip = w.keepMeaning(first, text)
	}
	if !seamless && len(w.out) == w.last.End && len(w.out) > 0 {
		w.separate(text[skip:])
	}
	if base := len(w.out) - skip; last.End > 0 {
		w.last = scan.Token{Kind: last.Kind, Start: base + last.Start, End: base + last.End}
	}
	w.out, w.copied = append(w.out, text[skip:]...), -1
}

// separate keeps the latest token from taking in the text that is to touch it.
func (w *writer) separate(text string) {
	last := string(w.out[w.last.Start:])
	switch {
	case w.last.Kind == scan.HereString:
		if text[0] != '\n' && !strings.HasSuffix(strings.TrimRight(last, blanks), "\n") {
			w.out = append(w.out, '\n')
		}
	case w.needsLineEnd():
		if !isLineEnd(text[0]) {
			w.out = append(w.out, w.newline+w.indent()...)
		}
	case !strings.ContainsAny(text[:1], " \t\r\n") && joins(w.config.Dialect, last, text):
		w.out = append(w.out, ' ')
	}
}

func joins(d *dialect.Syntax, token, next string) bool {
	first, _ := utf8.DecodeRuneInString(next)
	return scan.Joins(d, token, first)
}

func (w *writer) needsLineEnd() bool {
	return w.last.Kind == scan.LineComment || w.last.Kind == scan.Shebang || w.last.Kind == scan.HereString
}

// keepMeaning sees to it that KiCad's # begins a line only if it is a comment's.
// It returns how much of text to leave out.
func (w *writer) keepMeaning(first scan.Token, text string) (skip int) {
	begins := w.atLineStart() || strings.ContainsAny(text[:first.Start], "\r\n")
	switch isComment := first.Kind == scan.LineComment; {
	case isComment && !begins:
		w.trim(blanks)
		w.out = append(w.out, w.newline+w.indent()...)
	case !isComment && begins && !w.needsLineEnd():
		if w.out = w.out[:w.last.End]; !scan.Openers.Has(w.last.Kind) {
			w.out = append(w.out, ' ')
		}
		return first.Start
	}
	return 0
}

// trim takes characters off the end, but none of a token.
func (w *writer) trim(characters string) {
	w.out, w.copied = w.out[:w.last.End+len(bytes.TrimRight(w.out[w.last.End:], characters))], -1
}

func (w *writer) atLineStart() bool {
	before := bytes.TrimRight(w.out, blanks)
	return len(before) == 0 || isLineEnd(before[len(before)-1])
}

func (w *writer) line() string { return string(w.out[bytes.LastIndexAny(w.out, "\r\n")+1:]) }

// indent returns the blanks that the current line starts with.
func (w *writer) indent() string {
	line := w.line()
	return line[:len(line)-len(strings.TrimLeft(line, blanks))]
}

// margin returns the blanks that lead to the current column.
func (w *writer) margin() string {
	return strings.Map(func(r rune) rune {
		if r == '\t' {
			return r
		}
		return ' '
	}, w.line())
}
