// Package assist answers what an editor asks about a text: its mistakes and their
// fixes, its outline, its names and its layout. The text may be unfinished.
//
// Texts are UTF-8, and places in them are byte offsets.
package assist

import (
	"slices"
	"sync"

	"golang.org/x/text/encoding/unicode"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/inspect"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// A Range is the text from one offset up to another.
type Range struct{ Start, End int }

// RangeOf returns the offsets of a diagnostic's span.
func RangeOf(s lexer.Span) Range { return Range{spans.Start(s), spans.End(s)} }

// An Edit puts a text in the place of a range.
type Edit struct {
	Range
	Text string
}

// A Document is one version of a text. It does each part of its work when that
// is first needed.
type Document struct {
	text string
	file *choose.File
	// warned holds the places of the latest warnings about brackets, while mistakes hide them.
	warned []Range

	report  func() *inspect.Report
	mended  func() *mended
	outline func() []Symbol
	names   func() resolver
}

// Open returns the document for a text. The options of the request must be valid.
func Open(text string, request choose.Request) *Document {
	request.Options = append(slices.Clip(request.Options), grammar.WithEncoding(unicode.UTF8))
	return newDocument(text, request.ResolveString(text))
}

func newDocument(text string, file *choose.File) *Document {
	d := &Document{text: text, file: file}
	d.report = sync.OnceValue(func() *inspect.Report {
		report, _ := inspect.Text(text, file, true) // a string cannot fail to be read
		return report
	})
	d.mended = sync.OnceValue(func() *mended { return mend(text, d.report().Unread, d.report().Options) })
	d.outline = sync.OnceValue(d.findOutline)
	d.names = sync.OnceValue(d.newResolver)
	return d
}

// Diagnostics returns the mistakes and the warnings.
func (d *Document) Diagnostics() lexer.Diagnostics { return d.report().Diagnostics }

// Source returns the text as programs, in the reading that its diagnostics are of.
func (d *Document) Source() *lang.Source { return d.file.Programs(d.text) }

func (d *Document) slice(r Range) string { return d.text[r.Start:r.End] }

// apply returns a text with edits that are in order and do not overlap.
func apply(text string, edits []Edit) string {
	var out []byte
	done := 0
	for _, e := range edits {
		out, done = append(append(out, text[done:e.Start]...), e.Text...), e.End
	}
	return string(out) + text[done:]
}

// Difference returns the shortest edit that makes one text of another.
func Difference(old, text string) Edit {
	start, tail, shorter := 0, 0, min(len(old), len(text))
	for start < shorter && old[start] == text[start] {
		start++
	}
	for tail < shorter-start && old[len(old)-1-tail] == text[len(text)-1-tail] {
		tail++
	}
	return Edit{Range{start, len(old) - tail}, text[start : len(text)-tail]}
}
