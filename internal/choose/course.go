package choose

import (
	"cmp"
	"errors"
	"io"
	"slices"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/course/scope"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/lexer"
)

// Programs reads and lowers src, which is a text of programs in L3 unless
// something says otherwise.
func (r Request) Programs(src string) *lang.Source {
	r.Default = cmp.Or(r.Default, lang.L3)
	return r.ResolveString(src).Programs(src)
}

// Programs reads and lowers src, which is the file's bytes or a change of them.
func (f *File) Programs(src string) *lang.Source {
	s := f.read(src)
	f.vetHints(s)
	return s
}

// Nodes yields the nodes of text, which reads the file. A file that is too long,
// or too slow, to wait for is streamed, and then a node is valid only until the next.
func (f *File) Nodes(text io.Reader) lang.Nodes {
	if f.programs == nil {
		return f.reading(false).Stream(text)
	}
	if f.IsShort() {
		return f.Programs(f.programs.Text).Nodes()
	}
	return f.programs.Reading.Stream(text)
}

// IsShort reports whether all of the file is at hand, and is no more than a [Sample].
func (f *File) IsShort() bool {
	bytes, whole := f.text()
	return whole && bytes.Size() <= Sample
}

// HasHeader reports whether src, the bytes of a file of no named language,
// starts as (L1 ...) does. In a format for data, that is more likely a layer or a coil.
func (f *File) HasHeader(src string) bool {
	return f.request.Language == "" && !dialect.Of(f.Dialect).Untyped && lang.OfText(src, f.Options...) != ""
}

// chooseReading goes by the start of a program.
func (f *File) chooseReading() {
	if f.MayReadAsCourse() {
		f.programs = f.read(f.trial().raw(Sample))
		f.Dialect, f.Options = f.programs.Dialect, f.programs.Reading.AllOptions()
		f.Rivals, f.Clean = nil, false
	}
}

// MayReadAsCourse reports whether the course's reading of a program comes first.
func (f *File) MayReadAsCourse() bool {
	language := cmp.Or(f.request.Language, f.request.Default)
	return !f.named && language != lang.Arith && language != lang.Sexpr
}

// read reads L1 to L3 and Scheme-- as their courses do, with case kept, unless a
// dialect was named. A text that needs the file's own dialect, for its syntax or
// for its folding of case, is read in that.
func (f *File) read(src string) *lang.Source {
	if f.programs != nil && f.programs.Text == src {
		return f.programs
	}
	course, own := f.reading(true), f.reading(false)
	if !f.MayReadAsCourse() {
		return own.Read(src)
	}
	kept := course.Read(src)
	kept.Other = &own
	mistakes, miscased := len(kept.Mistakes()), scope.Miscased(kept, f.request.Entry)
	if mistakes == 0 && !miscased {
		return kept
	}
	if typing := config.New(f.asData...).Typing; typing != nil && typing.Dialect == dialect.Of(kept.Dialect) && slices.ContainsFunc(kept.Forms, unfinished) {
		return kept // an unfinished form is no sign of another dialect
	}
	folded := own.Read(src)
	folded.Other = &course
	if left := len(folded.Mistakes()); left < mistakes || (left == mistakes && miscased) {
		return folded
	}
	return kept
}

func (f *File) reading(asCourse bool) lang.Reading {
	r := f.request
	return lang.Reading{Language: r.Language, Default: r.Default, AsCourse: asCourse, Entry: r.Entry, One: r.One, Options: f.asData}
}

func unfinished(f lang.Form) bool {
	var d *lexer.Diagnostic
	return f.Datum == nil && errors.As(f.Err, &d) && d.Fix != nil
}
