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
	// novel holds the texts that were not copied from the file.
	novel map[string]bool

	lists         []openList
	beforeOpeners checkpoint
	// shift is the number of columns by which copied lines move to the right.
	shift int
	// edited holds the top-level data with edits, and replaced the matches of Rewrite.
	edited, replaced []editedDatum
	// origins, unless it is nil, leads from the start of a line in out to that in the file.
	origins map[int]int
	carrier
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

// newWriter returns a writer for a file in which the given nodes have moved.
func newWriter(f *file, moved []*node, opts []grammar.Option) *writer {
	w := &writer{file: f, opts: opts, newline: f.lineEnd(), out: make([]byte, 0, len(f.text)+len(f.text)/16)}
	w.moved, w.novel = map[int]bool{}, map[string]bool{}
	for _, n := range moved {
		w.lift(n.above)
		w.lift(n.beside)
	}
	return w
}

// keptTokens reports whether the whole has as many tokens as its parts had.
func (w *writer) keptTokens() bool {
	var whole tokenCount
	w.tokens(string(w.out), true, whole.add)
	return whole == w.count
}

// copyWhole writes a part of the file.
func (w *writer) copyWhole(from, to int) {
	if from >= to {
		return
	}
	text := w.text[from:to]
	if w.shift != 0 {
		text = w.shiftLines(from, to)
	}
	start := len(w.out)
	w.write(text, w.beginsLine(from), from == w.copied)
	w.noteLines(from, to, start)
	w.copied = to
}

// put writes new text.
func (w *writer) put(text string) {
	w.novel[text] = true
	w.write(text, false, false)
}

// write adds text. It is seamless if it followed the latest text in the file.
func (w *writer) write(text string, beginsLine, seamless bool) {
	if len(w.waiting) > 0 {
		text, seamless = w.passWaiting(text, beginsLine), false
	}
	if w.skipSpace {
		text, seamless = strings.TrimLeft(text, whiteSpace), false
	}
	if text == "" {
		return
	}
	w.skipSpace = false
	skip, begun := 0, false
	begin := func() {
		if begun = true; !seamless && len(w.out) == w.last.End && len(w.out) > 0 {
			w.separate(text[skip:])
		}
	}
	w.tokens(text, beginsLine, func(t scan.Token) {
		if !begun {
			if scan.DependsOnLine(w.config.Dialect, text[t.Start:]) {
				skip = w.keepMeaning(t, text)
			}
			begin()
		}
		base := len(w.out) - skip
		w.note(scan.Token{Kind: t.Kind, Start: base + t.Start, End: base + t.End})
	})
	if !begun {
		begin()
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
