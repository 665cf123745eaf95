package choose

import (
	"errors"
	"io"
	"iter"
	"runtime"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/skim"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

const (
	// Sample is how many bytes of a file count where its start must stand for it.
	Sample = 1 << 20
	// signsWithin is how far into a file its sign is looked for.
	signsWithin = 64 << 10
	// short is a text that is cheaper to copy than to make a stream's buffers for.
	short = 32 << 10
	// mostMistakes is where counting stops.
	mostMistakes = 100
)

// A trial reads one text in several dialects.
type trial struct {
	text    *io.SectionReader
	options []grammar.Option
}

// among chooses one of the dialects that share a file's name. It is the first
// that finds no mistake in the text, or else the one that finds the fewest. A
// sign in the text rules out those before the one that it names. The rivals
// are those that lost by their rank alone.
func (t trial) among(candidates []*dialect.Syntax) (best *dialect.Syntax, rivals []*dialect.Syntax, clean bool) {
	head := t.head(signsWithin)
	if signed := bySign(head, candidates); signed != nil {
		// A later candidate may extend the one named: Guile has libraries too.
		rank := slices.Index(candidates, signed)
		if rank < 0 || rank == len(candidates)-1 {
			return signed, nil, false
		}
		candidates = candidates[rank:]
	}
	candidates = append(candidates[:1:1], slices.DeleteFunc(slices.Clone(candidates[1:]), func(d *dialect.Syntax) bool {
		return missesLineEnds(d, head)
	})...)
	if t.text.Size() > 4<<20 {
		defer runtime.GC() // so that the real reading takes the memory of the trials, and no more
	}
	for rank, d := range candidates {
		if t.isClean(d) {
			return d, candidates[rank+1:], true
		}
	}
	if typing := config.New(t.options...).Typing; typing != nil && slices.Contains(candidates, typing.Dialect) {
		return typing.Dialect, nil, false // an unfinished form is no sign of another dialect
	}
	best, fewest, furthest := candidates[0], mostMistakes, 0
	for _, d := range candidates {
		// Of those that reach the limit, the one that got furthest would find fewest.
		count, reach := t.count(d, min(fewest+1, mostMistakes))
		if count < fewest || (count == mostMistakes && reach > furthest) || (count == fewest && mayHaveOwnMarks(d, head)) {
			best, fewest, furthest = d, count, reach
		}
	}
	return best, nil, false
}

// mayHaveOwnMarks reports whether a text looks like a dialect whose projects
// define reader macros. It wins a tie, since only its errors say how to declare them.
func mayHaveOwnMarks(d *dialect.Syntax, text string) bool {
	return slices.ContainsFunc(d.Refusals, func(r dialect.Refusal) bool { return r.Private }) &&
		slices.ContainsFunc(d.Customs.Habits, func(habit string) bool { return strings.Contains("\n"+text, "\n"+habit+" ") })
}

// missesLineEnds reports whether a text ends most lines in a lone CR, and a
// dialect takes some of them for the rest of a comment. It would find no mistake there.
func missesLineEnds(d *dialect.Syntax, text string) bool {
	if strings.Count(text, "\r")-strings.Count(text, "\r\n") <= strings.Count(text, "\n") {
		return false
	}
	for token := range scan.Over(d, text).All() {
		if token.Kind == scan.LineComment && strings.Contains(strings.TrimSpace(text[token.Start:token.End]), "\r") {
			return true
		}
	}
	return false
}

// isClean reports whether a dialect finds no mistake. It does not look for the
// true place of one, which is slow.
func (t trial) isClean(d *dialect.Syntax) bool {
	if t.proves(d) {
		return true
	}
	t.options = with(t.options, func(c *config.Config) { c.Unrepaired = true })
	count, _ := t.count(d, 1)
	return count == 0
}

// proves reports whether a skim is enough to show that a dialect finds no mistake.
func (t trial) proves(d *dialect.Syntax) bool {
	c := config.New(t.options...)
	c.Dialect = d
	return skim.Proves(io.NewSectionReader(t.text, 0, t.text.Size()), c)
}

// IsProven reports, quickly, that the file has no mistake as data. It is false
// for some that have none.
func (f *File) IsProven() bool {
	bytes, whole := f.text()
	return whole && trial{bytes, f.Options}.proves(dialect.Of(f.Dialect))
}

func counting(c *config.Config) { c.Counting = true }

// count returns the number of errors, up to a limit, and the offset of the last.
func (t trial) count(d *dialect.Syntax, limit int) (count, reach int) {
	for _, err := range t.read(d, limit, grammar.WithReuse(), counting) {
		if err != nil {
			count++
			if mistake := (*lexer.Diagnostic)(nil); errors.As(err, &mistake) {
				reach = spans.Start(mistake.Span)
			}
		}
	}
	return count, reach
}

// read streams the text in a dialect.
func (t trial) read(d *dialect.Syntax, maxErrors int, more ...grammar.Option) iter.Seq2[ast.Sexpr, error] {
	var text io.Reader = io.NewSectionReader(t.text, 0, t.text.Size())
	if t.text.Size() <= short {
		text = strings.NewReader(t.raw(short))
	}
	return lang.Data(text, slices.Concat(t.options, more, []grammar.Option{grammar.WithDialect(numberOf(d)), grammar.WithMaxErrors(max(maxErrors, 1))})...)
}

// head returns the text of the first so many bytes, decoded.
func (t trial) head(bytes int64) string {
	return source.Whole(t.raw(bytes), config.New(t.options...)).Text
}

func (t trial) raw(bytes int64) string {
	start := make([]byte, min(bytes, t.text.Size()))
	n, _ := t.text.ReadAt(start, 0) // the real reading will report it
	return string(start[:n])
}
