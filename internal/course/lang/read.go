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
)

// A Reading is one way to read a text of programs. Package choose picks it.
type Reading struct {
	// Language is the one that the user named. If it is "", each datum is in
	// the language of its header, or else of the file's suffix, or else in L3.
	Language Language
	// Default, if set, takes the place of L3.
	Default Language
	// AsCourse has the course's own syntax take the place of the dialect in Options.
	AsCourse bool
	// Entry marks what was typed or loaded in an interactive session, where a
	// val or def of Scheme-- may lack its rest.
	Entry bool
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
	// Text is the bytes of the file.
	Text    string
	Reading Reading
	// Other is the reading that came second, or nil if there was no choice.
	Other *Reading
}

// A Form is a top-level datum with its node, or else a mistake.
type Form struct {
	Language Language
	// Datum is nil if the mistake was in reading.
	Datum ast.Sexpr
	Node  Node
	Err   error
}

// AllOptions returns the options under which any reader gets the reading's data.
func (r Reading) AllOptions() []grammar.Option {
	if !r.AsCourse {
		return r.Options
	}
	return append(slices.Clip(r.Options), grammar.WithDialect(lexer.Scheme), func(c *config.Config) { c.Course = string(cmp.Or(r.Language, r.Default, L3)) })
}

// Read reads and lowers all of src, which is the bytes of a file.
func (r Reading) Read(src string) *Source {
	d := lexer.Dialect(config.New(r.AllOptions()...).Dialect.Number())
	return &Source{Forms: slices.Collect(r.forms(strings.NewReader(src))), Dialect: d, Text: src, Reading: r}
}

// Stream is like [Reading.Read] for a text that is too long, or too slow, to
// wait for. A node is valid only until the next.
func (r Reading) Stream(text io.Reader) Nodes {
	r.Options = append(slices.Clip(r.Options), grammar.WithReuse())
	return nodesOf(r.forms(text))
}

func (r Reading) forms(text io.Reader) iter.Seq[Form] {
	options := r.AllOptions()
	c := config.New(options...)
	data := Data(text, options...)
	if r.One {
		data = One(text, options...)
	}
	return func(yield func(Form) bool) {
		var f Form
		for f.Node, f.Err = range Then(data, func(x ast.Sexpr) (Node, error) {
			f.Language, f.Datum = cmp.Or(r.Language, OfHeader(x), OfFile(c.Filename), r.Default, L3), x
			if r.Entry {
				return f.Language.LowerEntry(x)
			}
			return f.Language.Lower(x)
		}, c.MaxErrors) {
			if !yield(f) {
				return
			}
			f = Form{}
		}
	}
}

// Readings yields the different programs that a well-formed text can be taken
// for, the course's first. s is among them: it was chosen without running any.
func (s *Source) Readings(yield func(*Source) bool) {
	if s.Reading.AsCourse && !yield(s) {
		return
	}
	if s.Other != nil {
		other := s.Other.Read(s.Text)
		if len(other.Mistakes()) == 0 && !slices.EqualFunc(s.Forms, other.Forms, sameProgram) && !yield(other) {
			return
		}
	}
	if !s.Reading.AsCourse {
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
