package eval

import (
	"fmt"
	"slices"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/course/lang"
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
	if l == "" || slices.Contains(lang.Teaching(), lang.Language(l)) {
		return nil
	}
	return fmt.Errorf("the language must be l1, l2, l3, scheme-- or arith, not %q", string(l))
}

// WithLanguage names the language, whatever the file's name. A header that names
// another level is then a mistake.
func WithLanguage(l Language) grammar.Option {
	return func(c *config.Config) { c.Language = string(l) }
}

// WithMaxSteps limits the work of each program. A call is one step, and work on
// large numbers, strings and lists counts in proportion. The default, 0, is no limit.
func WithMaxSteps(n int) grammar.Option {
	return func(c *config.Config) { c.MaxSteps = n }
}

// WithMaxCalls limits the depth of recursion: the number of calls that wait for
// their results. Tail calls do not count. The default is 100,000.
func WithMaxCalls(n int) grammar.Option {
	return func(c *config.Config) { c.MaxCalls = n }
}
