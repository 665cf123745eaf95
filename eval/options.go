package eval

import (
	"fmt"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
)

// A Language is named as in the flag --lang.
type Language string

// The languages.
const (
	L1          Language = "l1"
	L2          Language = "l2"
	L3          Language = "l3"
	SchemeMinus Language = "scheme--"
	Arith       Language = "arith"
)

func (l Language) validate() error {
	switch l {
	case "", L1, L2, L3, SchemeMinus, Arith:
		return nil
	}
	return fmt.Errorf("the language must be l1, l2, l3, scheme-- or arith, not %q", string(l))
}

// WithLanguage names the language, whatever the file's name. A header that names
// another level is then a mistake.
func WithLanguage(l Language) grammar.Option {
	return func(c *config.Config) { c.Language = string(l) }
}

// WithMaxSteps allows each program so many calls. Work on large numbers, strings
// and lists counts in proportion. The default, 0, allows any number.
func WithMaxSteps(n int) grammar.Option {
	return func(c *config.Config) { c.MaxSteps = n }
}

// WithMaxCalls allows so many calls to wait for their results, which bounds the
// depth of recursion. Tail calls do not count. The default is 100,000.
func WithMaxCalls(n int) grammar.Option {
	return func(c *config.Config) { c.MaxCalls = n }
}
