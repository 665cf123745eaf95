package lang

import (
	"cmp"
	"io"
	"iter"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/ast/l1"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// A Request says how to read a text of programs.
type Request struct {
	// Language is the one that the user named. If it is "", each datum is in
	// the language of its header, or else of the file's suffix, or else in L3.
	Language Language
	// Default, if set, takes the place of L3.
	Default Language
	// Entry marks what was typed or loaded in an interactive session, where a
	// val or def of Scheme-- may lack its rest.
	Entry bool
	// Named says that the dialect in Options was chosen, and is not the default.
	Named bool
	// One refuses a text that is not exactly one datum.
	One     bool
	Options []grammar.Option
}

// A Source is a text that has been read and lowered.
type Source struct {
	// Forms are its top-level data and its mistakes, in order.
	Forms []Form
	// Dialect is the one that it was read in.
	Dialect lexer.Dialect

	text     string
	request  Request
	asCourse bool
}

// A Form is a top-level datum with its node, or else a mistake.
type Form struct {
	Language Language
	// Datum is nil if the mistake was in reading.
	Datum ast.Sexpr
	Node  Node
	Err   error
}

// Read reads and lowers all of src, which is the bytes of a file.
//
// Unless a dialect was named, L1 to L3 and Scheme-- are read as their courses
// read them, with case kept. A text that needs the extended dialect, for its
// syntax or for its folding of case, is read in that.
func Read(src string, r Request) *Source {
	s := r.choose(src)
	s.vetHints()
	return s
}

func (r Request) choose(src string) *Source {
	if !r.AsCourse() {
		return r.read(src, false)
	}
	kept := r.read(src, true)
	mistakes, miscased := len(kept.Mistakes()), kept.miscased()
	if mistakes == 0 && !miscased {
		return kept
	}
	folded := r.read(src, false)
	if left := len(folded.Mistakes()); left < mistakes || (left == mistakes && miscased) {
		return folded
	}
	return kept
}

// AsCourse reports whether the course's reading comes first.
func (r Request) AsCourse() bool {
	language := cmp.Or(r.Language, r.Default)
	return !r.Named && language != Arith && language != Sexpr
}

// FirstOptions returns the options of the reading that is tried first.
func (r Request) FirstOptions() []grammar.Option {
	if r.AsCourse() {
		return append(slices.Clip(r.Options), grammar.WithDialect(lexer.Scheme))
	}
	return r.Options
}

// read makes one reading: the course's, or that of the options.
func (r Request) read(src string, asCourse bool) *Source {
	forms, d := r.forms(strings.NewReader(src), asCourse)
	return &Source{Forms: slices.Collect(forms), Dialect: d, text: src, request: r, asCourse: asCourse}
}

// Stream is like [Read] for a text that is too long, or too slow, to wait for.
// Its start alone chooses the reading. A node is valid only until the next.
func Stream(text io.Reader, start string, r Request) (Nodes, lexer.Dialect) {
	asCourse := r.AsCourse() && r.choose(start).asCourse
	r.Options = append(slices.Clip(r.Options), grammar.WithReuse())
	forms, d := r.forms(text, asCourse)
	return nodesOf(forms), d
}

func (r Request) forms(text io.Reader, asCourse bool) (iter.Seq[Form], lexer.Dialect) {
	options := r.Options
	if asCourse {
		options = r.FirstOptions()
	}
	c := config.New(options...)
	data := lower.Stream(text, options...)
	if r.One {
		data = One(text, options...)
	}
	return func(yield func(Form) bool) {
		var f Form
		for f.Node, f.Err = range Then(data, func(x ast.Sexpr) (Node, error) {
			if f.Language, f.Datum = cmp.Or(r.Language, OfHeader(x), OfFile(c.Filename), r.Default, L3), x; asCourse {
				f.Datum = f.Language.respell(x)
			}
			if r.Entry {
				return f.Language.LowerEntry(f.Datum)
			}
			return f.Language.Lower(f.Datum)
		}, c.MaxErrors) {
			if !yield(f) {
				return
			}
			f = Form{}
		}
	}, lexer.Dialect(c.Dialect.Number())
}

// Readings yields the different programs that a well-formed text can be taken
// for, the course's first. s is among them: Read chose it without running any.
func (s *Source) Readings(yield func(*Source) bool) {
	if s.asCourse && !yield(s) {
		return
	}
	if s.request.AsCourse() {
		other := s.request.read(s.text, !s.asCourse)
		if len(other.Mistakes()) == 0 && !slices.EqualFunc(s.Forms, other.Forms, sameProgram) && !yield(other) {
			return
		}
	}
	if !s.asCourse {
		yield(s)
	}
}

// sameProgram is blind to the case of a header.
func sameProgram(a, b Form) bool {
	if p, ok := a.Node.(*l1.Program); ok {
		q, ok := b.Node.(*l1.Program)
		return ok && ast.Equal(p.Sexpr(), q.Sexpr())
	}
	return ast.Equal(a.Datum, b.Datum)
}

// Nodes yields the nodes and the mistakes.
func (s *Source) Nodes() Nodes { return nodesOf(slices.Values(s.Forms)) }

func nodesOf(forms iter.Seq[Form]) Nodes {
	return func(yield func(Node, error) bool) {
		for f := range forms {
			if !yield(f.Node, f.Err) {
				return
			}
		}
	}
}

// Headed reports whether any datum has a header. Then --lang cannot change the
// level, and only an edit can.
func (s *Source) Headed() bool {
	return slices.ContainsFunc(s.Forms, func(f Form) bool { return OfHeader(f.Datum) != "" })
}

// Mistakes returns the errors of the forms.
func (s *Source) Mistakes() (errs []error) {
	for _, f := range s.Forms {
		if f.Err != nil {
			errs = append(errs, f.Err)
		}
	}
	return errs
}
