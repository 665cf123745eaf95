package repl_test

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"testing"

	"github.com/sexprc/sexprc/cmd/sexprc/internal/repl"
)

// A typist is a Console that records its prompts and history.
type typist struct {
	lines, history []string
	prompts        string
}

func (c *typist) ReadLine(continued bool) (line string, err error) {
	if c.prompts += map[bool]string{false: ">", true: "."}[continued]; len(c.lines) == 0 {
		return "", io.EOF
	}
	if line, c.lines = c.lines[0], c.lines[1:]; line == "^C" {
		err = repl.ErrCanceled
	}
	return line, err
}

func (c *typist) Remember(line string) { c.history = append(c.history, line) }

func TestNext(t *testing.T) {
	c := &typist{lines: []string{"(a", "  b) c", "(dropped", "^C", "(d ; note", ")", "(% ", "'"}}
	var got []string
	for {
		data, err := repl.Next(c)
		if errors.Is(err, io.EOF) {
			break
		}
		got = append(got, fmt.Sprint(data, err != nil))
	}
	if want := []string{"[(a b) c] false", "[] false", "[(d)] false", "[] true", "[] true"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if want := []string{"(a b) c", "(d ; note", ")", "(% "}; !slices.Equal(c.history, want) || c.prompts != ">.>.>.>>.>" {
		t.Errorf("got the history %q and the prompts %s", c.history, c.prompts)
	}
}
