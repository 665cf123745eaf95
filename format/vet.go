package format

import (
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// A vetter is the grammar.Reducer that finds the mistakes which lowering would,
// without the nodes, which take many times the memory of their text. It decodes
// the atoms, and lowers only the few data that could be wrong in other ways.
type vetter struct {
	config   *config.Config
	ownNames bool
	mistakes diag.Collector
	// tokens counts, roughly, those of all data so far.
	tokens int
	// bytes counts the latest run of data that are plainly bytes, and tags those
	// of the current top-level datum, whose span will be latest.
	bytes, tags int
	latest      lexer.Span
	// doubtful says that only lowering can tell whether that datum is right.
	doubtful bool
}

func newVetter(c *config.Config) *vetter {
	return &vetter{config: c, ownNames: literal.AreOwnNames(c.Dialect), mistakes: diag.Collector{Limit: c.MaxErrors}}
}

func (v *vetter) Reduce(n *grammar.Sexpr, operands int) {
	d, at, bytes := v.config.Dialect, n.Span(), v.bytes
	v.latest, v.bytes = at, 0
	var fault *literal.Fault
	switch v.tokens += 1 + min(operands, 1); {
	case n.Symbol != nil:
		fault = v.name(n.Symbol.Text, at)
	case n.List != nil:
	case n.Number != nil:
		if short, ok := literal.ShortDecimal(n.Number.Text); !ok || len(n.Number.Text) > v.config.MaxDigits {
			_, fault = literal.Number(d, n.Number.Text, v.config.MaxDigits)
		} else if short.IsInt() && short.Int() >= 0 && short.Int() <= math.MaxUint8 {
			v.bytes = bytes + 1
		}
	case n.String != nil:
		if !literal.IsOwnValue(n.String.Text) {
			_, fault = literal.String(d, n.String.Text, spans.Mode(at))
		}
	case n.Char != nil:
		_, fault = literal.Char(d, n.Char.Text, spans.Mode(at))
	case n.Keyword != nil:
		fault = v.name(n.Keyword.Text, at)
	case n.TaggedExpr != nil:
		v.tags++
		v.doubtful = v.doubtful || (v.tags > 1 && !d.Tags.Reusable)
	case n.Bytevector != nil && bytes < operands,
		n.Marked != nil && n.Marked.InBraces != nil && n.Marked.InBraces.Mark == d.Map && operands%2 == 1:
		v.doubtful = true
	}
	if fault != nil && fault.Kept == "" && !v.mistakes.Full() {
		v.mistakes.Add(fault.At(at))
	}
}

func (v *vetter) name(text string, at lexer.Span) (fault *literal.Fault) {
	if !v.ownNames && !literal.IsOwnName(text) {
		_, fault = literal.Symbol(v.config.Dialect, text, spans.Mode(at))
	}
	return fault
}

func (v *vetter) Discard(comment *grammar.SexprComment) { v.latest, v.bytes = comment.Span(), 0 }

func (v *vetter) End() lexer.Diagnostics {
	if v.doubtful {
		v.lower(v.latest)
	}
	v.tags, v.doubtful = 0, false
	return v.mistakes.Take()
}

// lower reads a datum's text anew, after the directives that are in force there.
func (v *vetter) lower(at lexer.Span) {
	directives := ""
	for _, directive := range slices.Backward(v.config.Dialect.Directives) {
		if directive.On&spans.Mode(at) != 0 {
			directives += directive.Text + " "
		}
	}
	settings := func(c *config.Config) {
		*c = *v.config
		// One more than is kept, since only the reader of the whole text knows where it stops.
		c.Encoding, c.Reuse, c.MaxErrors = nil, false, min(c.MaxErrors, math.MaxInt-1)+1
	}
	text := directives + at.Text()
	var mistakes lexer.Diagnostics
	if _, err := lower.ReadSexprs(text, settings); !errors.As(err, &mistakes) {
		return
	}
	for _, err := range grammar.Reduce(strings.NewReader(text), syntaxOnly{}, settings) {
		if err != nil {
			return // the reader reports that, and knows the text around it
		}
	}
	move := func(s *lexer.Span) {
		if start, end := spans.Offsets(*s); !s.IsZero() {
			*s = spans.Part(at, start-len(directives), end-len(directives))
		}
	}
	for _, mistake := range mistakes {
		move(&mistake.Span)
		for i := range mistake.Notes {
			move(&mistake.Notes[i].Span)
		}
	}
	v.mistakes.Take() // lowering has found these again
	v.mistakes.Add(mistakes...)
}

type syntaxOnly struct{}

func (syntaxOnly) Reduce(*grammar.Sexpr, int)    {}
func (syntaxOnly) Discard(*grammar.SexprComment) {}
func (syntaxOnly) End() lexer.Diagnostics        { return nil }
