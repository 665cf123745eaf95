package repl

import (
	"bufio"
	"errors"
	"io"
	"strings"

	"golang.org/x/text/encoding"

	"github.com/sexprc/sexprc/internal/reader/source"
)

// A Pipe is a Console with no prompts and no history.
type Pipe struct{ lines *bufio.Reader }

// OpenPipe reads lines from r. The encoding may be nil.
func OpenPipe(r io.Reader, named encoding.Encoding) (Pipe, error) {
	text, form, err := source.Decode(r, named)
	if form.Unmarked != "" {
		err = errors.New("the input looks like " + form.Family() + "; try --encoding=" + form.Unmarked)
	}
	return Pipe{bufio.NewReader(text)}, err
}

// ReadLine implements Console.
func (p Pipe) ReadLine([]string) (string, error) {
	line, err := p.lines.ReadString('\n')
	if line != "" {
		err = nil
	}
	return strings.TrimSuffix(line, "\n"), err
}

// Remember implements Console.
func (Pipe) Remember(string) {}
