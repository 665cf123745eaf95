// Package choose decides what a file is: its dialect, its language and its
// layout. Every command, the editor server, the REPL and the library ask it.
package choose

import (
	"cmp"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/repair"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// SettingsName is that of a project's settings file.
const SettingsName = ".sexprc"

// A Request holds all that is known of a file before its text is read.
type Request struct {
	// Options give the file's name, and any dialect or layout that the user named.
	Options []grammar.Option
	// Language is the one that the user named, or "".
	Language lang.Language
	// Settings may be nil.
	Settings Settings
	// Fallback is the dialect of a file whose name says nothing.
	Fallback lexer.Dialect

	// Default, if set, makes the text a program whatever its name. It is the
	// language where neither a header nor the suffix names one.
	Default lang.Language
	// Entry and One are those of [lang.Reading].
	Entry, One bool
}

// Settings are what a project says of its files.
type Settings interface {
	// Dialect returns the dialect that is set for a file.
	Dialect(path string) (d lexer.Dialect, set bool)
	// Marks returns the reader macros that are declared for a file.
	Marks(path string) []string
	// Options returns the layout, and the warnings to leave out.
	Options() []grammar.Option
}

// A Text returns the bytes of a file, or only their start if they can be read
// just once. It is not called where the name is enough.
type Text func() (bytes *io.SectionReader, whole bool)

// A File says how to read a text.
type File struct {
	Dialect lexer.Dialect
	// Language is that of a datum without a header. It is lang.Sexpr for data.
	Language lang.Language
	// Options hold the dialect and the layout.
	Options []grammar.Option

	// Rivals are the other dialects that the file may be in. With any, Dialect is a guess.
	Rivals []lexer.Dialect
	// Clean says that choosing has read all of the text, and found no mistake.
	Clean bool
	// Foreign, unless it is "", says why the file is not ours to touch.
	Foreign string

	request Request
	text    Text
	// named says that somebody chose the dialect, so that no course may overrule it.
	named bool
	// asData are the options for reading it as data, and programs is the latest
	// reading as a program.
	asData   []grammar.Option
	programs *lang.Source
}

// Resolve decides what a file is.
func (r Request) Resolve(text Text) *File {
	f := &File{request: r, text: text, Options: r.Options}
	if r.Settings != nil {
		f.Options = append(r.Settings.Options(), r.Options...)
	}
	c := config.New(r.Options...)
	f.chooseDialect(c)
	f.Options = with(f.Options, grammar.WithDialect(f.Dialect))
	f.asData, f.Foreign = f.Options, f.foreign()
	if f.Language = cmp.Or(r.Language, lang.OfFile(c.Filename), r.Default, lang.Sexpr); f.Language != lang.Sexpr {
		f.chooseReading()
	}
	return f
}

// ResolveString is [Request.Resolve] for a file that is all at hand.
func (r Request) ResolveString(src string) *File {
	return r.Resolve(func() (*io.SectionReader, bool) { return Bytes(src), true })
}

// Bytes returns a text in the form that this package takes.
func Bytes(text string) *io.SectionReader {
	return io.NewSectionReader(strings.NewReader(text), 0, int64(len(text)))
}

// chooseDialect goes by the flag, the settings, the name and the text, in that order.
func (f *File) chooseDialect(c *config.Config) {
	var marks []string
	if s := f.request.Settings; s != nil && filepath.Base(c.Filename) != SettingsName {
		f.Dialect, f.named = s.Dialect(c.Filename)
		marks = s.Marks(c.Filename)
	}
	if c.DialectNamed {
		f.Dialect, f.named = numberOf(c.Dialect), true
	}
	if f.named {
		f.Dialect = marked(f.Dialect, marks)
		return
	}
	switch candidates := ByName(c.Filename); len(candidates) {
	case 0:
		f.Dialect = marked(f.request.Fallback, marks)
	case 1:
		// The default dialect's names are the courses' too.
		f.Dialect = marked(numberOf(f.handedOver(candidates[0])), marks)
		f.named = candidates[0] != c.Dialect
	default:
		bytes, whole := f.text()
		best, rivals, clean := trial{bytes, f.Options}.among(allMarked(candidates, marks))
		f.Dialect, f.Clean = numberOf(best), clean && whole
		for _, rival := range rivals {
			f.Rivals = append(f.Rivals, numberOf(rival))
		}
	}
}

// handedOver returns d, unless the text has d's reader hand it to another, as
// #lang r6rs does.
func (f *File) handedOver(d *dialect.Syntax) *dialect.Syntax {
	i := slices.IndexFunc(d.Refusals, func(r dialect.Refusal) bool { return r.Instead != nil })
	if i < 0 {
		return d
	}
	head, other := f.trial().head(short), d.Refusals[i].Instead
	mentioned := slices.ContainsFunc(d.Refusals, func(r dialect.Refusal) bool { return r.Instead == other && strings.Contains(head, r.Prefix) })
	if mentioned && bySign(head, nil) == other {
		return other
	}
	return d
}

// Refusal returns the error for a foreign file, where its data are asked for.
func (f *File) Refusal() error {
	if f.Foreign == "" {
		return nil
	}
	in := source.Whole(f.trial().raw(short), config.New(f.Options...))
	return lexer.Diagnostics{diag.ForeignFile.At(spans.Between(in.Anchor, in.Base(), in.Base()), "%s", f.Foreign)}
}

// foreign returns the reason, if the file starts as one in another language does.
func (f *File) foreign() string {
	const enough = 128 // bytes, for a sign in UTF-32
	d := dialect.Of(f.Dialect)
	if len(d.Foreign) == 0 {
		return "" // and a pipe need not be waited for
	}
	return repair.WhyForeign(d, f.trial().head(enough))
}

// AsData returns the options for reading the file as if it were no program.
func (f *File) AsData() []grammar.Option { return f.asData }

// With returns the same decision, with more options for reading.
func (f *File) With(more ...grammar.Option) *File {
	other := *f
	other.Options, other.asData, other.request.Options = with(f.Options, more...), with(f.asData, more...), with(f.request.Options, more...)
	other.programs = nil
	return &other
}

func (f *File) trial() trial {
	bytes, _ := f.text()
	return trial{bytes, f.Options}
}

func numberOf(d *dialect.Syntax) lexer.Dialect { return lexer.Dialect(d.Number()) }

// with adds to a list of options that others may share.
func with(options []grammar.Option, more ...grammar.Option) []grammar.Option {
	return append(slices.Clip(options), more...)
}
