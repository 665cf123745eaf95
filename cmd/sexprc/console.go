package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"syscall"

	"golang.org/x/term"

	"github.com/sexprc/sexprc/cmd/sexprc/internal/annotate"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/report"
)

const (
	exitOK       = 0
	exitNegative = 1 // bad input, or a negative answer
	exitTrouble  = 2 // bad usage, or a file that cannot be read or written
)

// A console is where a command's results, errors and exit status go.
type console struct {
	stdout, stderr io.Writer
	// onScreen says that stdout is a terminal, and colored that stderr takes colours.
	onScreen, colored bool
	status            int
	// found is set by a grep that has a match.
	found bool
	// While collecting, diagnostics go to findings and are not printed.
	collecting bool
	findings   []annotate.Finding

	// notice is the line of sayOnce. While holding, it is kept and not printed.
	notice  string
	holding bool
	// reading is the current input, until its first diagnostic. misfit says that
	// this diagnostic has spoken for all the rest.
	reading *choose.File
	misfit  bool
}

// withConsole runs a function on the standard streams, and returns the exit status.
func withConsole(run func(*console)) int {
	c := &console{stdout: os.Stdout, stderr: os.Stderr, onScreen: isTerminal(os.Stdout)}
	c.colored = isTerminal(os.Stderr) && wantsColor()
	if c.onScreen {
		s := &screen{terminal: os.Stdout}
		defer s.flush()
		c.stdout = s
	}
	run(c)
	return c.status
}

// nameOf returns the name of an input for a line of results. A program gets it
// as it is. On a screen, not even a line end in it may pass.
func (c *console) nameOf(in input) string {
	if c.onScreen {
		return source.Visible(in.name)
	}
	return in.name
}

func wantsColor() bool { return os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" }

func isTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) }

func (c *console) raise(status int) { c.status = max(c.status, status) }

// say prints a remark that is no error.
func (c *console) say(line string) {
	_, _ = fmt.Fprintln(c.stderr, "sexprc:", source.Visible(line)) // there is nowhere left to complain
}

// sayOnce says the first line that it is given, and no other.
func (c *console) sayOnce(line string) {
	if c.notice == "" && line != "" {
		if c.notice = line; !c.holding {
			c.say(line)
		}
	}
}

// fail reports an error, and raises the exit status to suit it.
func (c *console) fail(err error) {
	var path *fs.PathError
	switch {
	case errors.Is(err, syscall.EPIPE):
		return // whoever was reading has all that they want
	case diagnosticIn(err) != nil:
		c.raise(exitNegative)
		if err = c.sift(err); c.collecting {
			c.collect(err)
			return
		}
	case errors.As(err, &path) && path.Path == os.Stdout.Name():
		c.raise(exitTrouble)
		err = fmt.Errorf("sexprc: cannot write the output: %w", path.Err)
	default:
		c.raise(exitTrouble)
		err = fmt.Errorf("sexprc: %w", err)
	}
	text := report.Text
	if c.colored {
		text = report.Colored
	}
	_, _ = io.WriteString(c.stderr, text(err)) // there is nowhere left to complain
}

func (c *console) collect(err error) {
	var list lexer.Diagnostics
	if first := diagnosticIn(err); !errors.As(err, &list) && first != nil {
		list = lexer.Diagnostics{first}
	}
	for _, d := range list {
		c.findings = append(c.findings, annotate.Of(d))
	}
}

// diagnosticIn returns nil unless err is about the input's text.
func diagnosticIn(err error) (d *lexer.Diagnostic) {
	errors.As(err, &d)
	return d
}
