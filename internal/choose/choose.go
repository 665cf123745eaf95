package choose

import (
	"errors"
	"io"
	"iter"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

const (
	// signsWithin is how far into a file its sign is looked for.
	signsWithin = 64 << 10
	// short is a text that is cheaper to copy than to make a stream's buffers for.
	short = 32 << 10
	// MostMistakes is where counting stops.
	MostMistakes = 100
)

// A Trial reads one text in several dialects.
type Trial struct {
	Text    *io.SectionReader
	Options []grammar.Option
	// Stream is lower.Stream, whose package imports this one.
	Stream func(io.Reader, ...grammar.Option) iter.Seq2[ast.Sexpr, error]
}

// A Choice is a dialect, and how it was come by.
type Choice struct {
	Dialect *dialect.Syntax
	// Clean says that the text was read in it, and had no mistake.
	Clean bool
}

// Among chooses one of the dialects that share a file's name. It is the first
// that finds no mistake in the text, or else the one that finds the fewest. A
// sign in the text rules out those before the one that it names.
func (t Trial) Among(candidates []*dialect.Syntax) Choice {
	if signed := bySign(t.Head(signsWithin), candidates); signed != nil {
		// A later candidate may extend the one named: Guile has libraries too.
		rank := slices.Index(candidates, signed)
		if rank < 0 || rank == len(candidates)-1 {
			return Choice{Dialect: signed}
		}
		candidates = candidates[rank:]
	}
	// Most files are well formed, and going on after a mistake is slow.
	quick := t
	quick.Options = append(slices.Clip(t.Options), func(c *config.Config) { c.Unrepaired = true })
	for _, d := range candidates {
		if count, _ := quick.count(d, 1); count == 0 {
			return Choice{Dialect: d, Clean: true}
		}
	}
	best, fewest, furthest := candidates[0], MostMistakes, 0
	for _, d := range candidates {
		// Of those that reach the limit, the one that got furthest would find fewest.
		if count, reach := t.count(d, fewest); count < fewest || (count == MostMistakes && reach > furthest) {
			best, fewest, furthest = d, count, reach
		}
	}
	return Choice{Dialect: best}
}

// count returns the number of errors, up to a limit, and the offset of the last.
func (t Trial) count(d *dialect.Syntax, limit int) (count, reach int) {
	for _, err := range t.Read(d, limit) {
		if err != nil {
			count++
			if mistake := (*lexer.Diagnostic)(nil); errors.As(err, &mistake) {
				reach = spans.Start(mistake.Span)
			}
		}
	}
	return count, reach
}

// Read streams the text in a dialect. Each item is valid until the next.
func (t Trial) Read(d *dialect.Syntax, maxErrors int) iter.Seq2[ast.Sexpr, error] {
	var text io.Reader = io.NewSectionReader(t.Text, 0, t.Text.Size())
	if t.Text.Size() <= short {
		text = strings.NewReader(t.raw(short))
	}
	return t.Stream(text, append(slices.Clip(t.Options),
		grammar.WithDialect(lexer.Dialect(d.Number())), grammar.WithMaxErrors(max(maxErrors, 1)), grammar.WithReuse())...)
}

// Head returns the text of the first so many bytes, decoded.
func (t Trial) Head(bytes int64) string {
	return source.Whole(t.raw(bytes), config.New(t.Options...)).Text
}

func (t Trial) raw(bytes int64) string {
	start := make([]byte, min(bytes, t.Text.Size()))
	n, _ := t.Text.ReadAt(start, 0) // the real reading will report it
	return string(start[:n])
}
