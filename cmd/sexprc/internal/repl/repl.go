// Package repl gathers lines into whole data, for an interactive session.
package repl

import (
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// ErrCanceled is what a Console returns for Ctrl-C.
var ErrCanceled = errors.New("canceled")

// A Console is where lines come from.
type Console interface {
	// ReadLine returns a line without its end, io.EOF or ErrCanceled.
	ReadLine(continued bool) (string, error)
	// Remember adds to the history.
	Remember(line string)
}

// Next reads lines until they hold whole data. The error is a
// lexer.Diagnostics if they have mistakes, and io.EOF after the last line.
func Next(c Console, opts ...lower.Option) ([]ast.Sexpr, error) {
	var lines []string
	var incomplete error
	for {
		line, err := c.ReadLine(len(lines) > 0)
		switch {
		case errors.Is(err, ErrCanceled):
			return nil, nil
		case errors.Is(err, io.EOF) && incomplete != nil:
			return nil, incomplete
		case err != nil:
			return nil, err
		}
		lines = append(lines, line)
		data, err := lower.ReadSexprs(strings.Join(lines, "\n"), opts...)
		var mistakes lexer.Diagnostics
		if errors.As(err, &mistakes) && !slices.ContainsFunc(mistakes, func(d *lexer.Diagnostic) bool { return !d.Incomplete }) {
			incomplete = err
			continue
		}
		remember(c, lines)
		return data, err
	}
}

// remember makes one line of history of an entry, unless joining its lines
// could change what it means.
func remember(c Console, lines []string) {
	joinable := !slices.ContainsFunc(lines[:len(lines)-1], func(line string) bool {
		return strings.ContainsAny(line, `;|\`) || strings.Count(line, `"`)%2 == 1
	})
	if joinable {
		for i := range lines[1:] {
			lines[i+1] = strings.TrimLeft(lines[i+1], " \t")
		}
		lines = []string{strings.Join(lines, " ")}
	}
	for _, line := range lines {
		if strings.TrimSpace(line) != "" {
			c.Remember(line)
		}
	}
}
