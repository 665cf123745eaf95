package grammar

import (
	"github.com/alecthomas/participle/v2"
	"golang.org/x/text/encoding"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/lexer"
)

// An Option changes how text is read, here and in package lower. One that is
// out of range makes the read fail with an error.
type Option func(*config.Config)

// WithFilename sets the name that positions and diagnostics show.
func WithFilename(name string) Option {
	return func(c *config.Config) { c.Filename = name }
}

// WithDialect sets the dialect. The default is [lexer.Extended].
func WithDialect(d lexer.Dialect) Option {
	return func(c *config.Config) { c.Dialect, c.DialectNamed = dialect.Of(d), true }
}

// WithEncoding sets the encoding of input that has no byte order mark. The
// default is UTF-8.
func WithEncoding(e encoding.Encoding) Option {
	return func(c *config.Config) { c.Encoding = e }
}

// WithMaxDepth limits how deep brackets, quote marks, tags and comments nest.
// The default is 10,000 and the highest value 50,000.
func WithMaxDepth(levels int) Option {
	return func(c *config.Config) { c.MaxDepth = levels }
}

// WithMaxDatumSize limits the source text of one top-level datum. The default
// is 256 MiB and the highest value 2,047 MiB.
func WithMaxDatumSize(bytes int) Option {
	return func(c *config.Config) { c.MaxDatumSize = bytes }
}

// WithMaxDigits limits the digits of a number, as written or as an exact
// exponent makes it. The default is 10,000.
func WithMaxDigits(digits int) Option {
	return func(c *config.Config) { c.MaxDigits = digits }
}

// WithMaxErrors stops reading after so many diagnostics. The default is 20.
func WithMaxErrors(count int) Option {
	return func(c *config.Config) { c.MaxErrors = count }
}

// WithReuse lets lower.Stream, [Reduce] and [Tokens] use the memory of each
// item again, which is faster and leaves the garbage collector nothing to do.
// Stream then also reads ahead in a large file or string, on several cores.
//
// An item is then valid only until the loop asks for the next. That goes for
// its nodes, spans and diagnostics, and for the strings in them: keep a copy
// from strings.Clone. Functions that return all of their input ignore it.
func WithReuse() Option {
	return func(c *config.Config) { c.Reuse = true }
}

// An Engine is a way to run the lexer rules and struct tags. Both engines give
// the same trees and the same diagnostics.
type Engine uint8

const (
	// Generated runs the code that "go generate" compiles from them.
	Generated Engine = iota
	// Participle has participle interpret them. It is the reference, is far
	// slower, and takes fewer than a million items in one list. For [Build], it
	// means that the tags are interpreted, even where there is generated code.
	Participle
)

// WithEngine sets the engine. The default is [Generated].
func WithEngine(e Engine) Option {
	linkParticiple()
	return func(c *config.Config) { c.Interpret = e == Participle }
}

// WithParticiple passes options such as participle.Union and
// participle.UseLookahead to the parser that [Build] makes. Other functions
// ignore it.
func WithParticiple(opts ...participle.Option) Option {
	return func(c *config.Config) { c.Participle = append(c.Participle, opts...) }
}

// WithRecovery has the parser that [Build] makes go on after a misfit. It
// reports the misfit, with the nearest keyword if one is misspelled, and skips
// the smallest list around it that a repetition can do without, and any optional
// words that belong to that list. Where there is no such list, it skips an atom
// or something optional, if that helps. A top-level datum that is not well formed
// is skipped too.
//
// Parse then returns all the mistakes, in order, and the tree of the text
// without what was skipped. The tree is nil if not even that fits. Your own
// parsing methods may be called more than once for the same text.
func WithRecovery() Option {
	return func(c *config.Config) { c.Recover = true }
}

func configure(opts []Option) (*config.Config, error) {
	c := config.New(opts...)
	return c, c.Validate()
}
