package format

import (
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// outline yields the top-level boxes of text, comments included.
func outline(text string, c *config.Config, yield func(*box)) error {
	o := &outliner{text: text, tokens: scan.Over(c.Dialect, text), yield: yield}
	decoded := func(target *config.Config) {
		*target = *c
		// With room for the whole text, no datum is parsed twice to measure it.
		target.Encoding, target.MaxDatumSize = unicode.UTF8, config.HighestDatumSize
	}
	for _, err := range grammar.Reduce(strings.NewReader(text), o, decoded) {
		if err != nil {
			return err
		}
	}
	o.flush(len(text), nil)
	return nil
}

// An outliner is the grammar.Reducer that makes boxes. The grammar gives the
// data; the brackets, marks and comments are the tokens between them.
type outliner struct {
	text   string
	tokens *scan.Scanner
	stack  []*box
	// done is where the last top-level box ends.
	done  int
	yield func(*box)
}

func (o *outliner) Reduce(n *grammar.Sexpr, _ int) { o.push(n.Span()) }

func (o *outliner) Discard(comment *grammar.SexprComment) { o.push(comment.Span()) }

func (o *outliner) End() lexer.Diagnostics {
	if len(o.stack) > 0 {
		o.flush(o.stack[0].start, o.stack[0])
	}
	o.stack = o.stack[:0]
	return nil
}

// flush yields the comments up to an offset, and then last if there is one.
func (o *outliner) flush(offset int, last *box) {
	boxes := o.tokensBetween(nil, o.done, offset)
	if last != nil {
		boxes = append(boxes, last)
	}
	for _, b := range boxes {
		// A form feed divides a file into pages, so it stays like a comment.
		if i := strings.IndexByte(o.text[o.done:b.start], '\f'); i >= 0 {
			o.emit(&box{kind: scan.Whitespace, text: "\f", start: o.done + i, end: o.done + i + 1})
		}
		o.emit(b)
	}
}

func (o *outliner) emit(b *box) {
	o.place(b, o.done)
	o.done = b.end
	o.yield(b)
}

// push makes a box of the boxes and the tokens in a span.
func (o *outliner) push(span lexer.Span) {
	start, end := spans.Offsets(span)
	first := len(o.stack)
	for first > 0 && o.stack[first-1].start >= start {
		first--
	}
	var parts []*box
	at := start
	for _, inner := range o.stack[first:] {
		parts, at = append(o.tokensBetween(parts, at, inner.start), inner), inner.end
	}
	parts = o.tokensBetween(parts, at, end)
	for i := 1; i < len(parts); i++ {
		o.place(parts[i], parts[i-1].end)
	}

	b := parts[0]
	if b.end, b.items = end, slices.Clip(parts[1:]); scan.Openers.Has(b.kind) {
		b.items = b.items[:len(b.items)-1]
	}
	b.measure()
	o.stack = append(o.stack[:first], b)
}

func (o *outliner) tokensBetween(boxes []*box, start, end int) []*box {
	for o.tokens.Seek(start); strings.TrimLeft(o.text[start:end], " \n") != ""; start = o.tokens.End {
		if o.tokens.Next(); o.tokens.Start >= end {
			break
		}
		b := &box{kind: o.tokens.Kind, text: o.tokens.Text(), start: o.tokens.Start, end: o.tokens.End}
		b.measure()
		boxes = append(boxes, b)
	}
	return boxes
}

// place records the white space between an offset and b.
func (o *outliner) place(b *box, previous int) {
	gap := o.text[previous:b.start]
	b.spaced = gap != ""
	b.breaks = strings.Count(gap, "\n") + strings.Count(gap, "\r") - strings.Count(gap, "\r\n")
	if b.endsLine() {
		const reach = 512 // a comment further right has no column worth keeping
		b.column = source.Column(0, o.text[max(b.start-reach, 0):b.start])
		b.padded = len(gap) > 1 || gap == "\t"
	}
}
