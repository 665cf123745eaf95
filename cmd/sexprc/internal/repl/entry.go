package repl

import (
	"errors"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// ErrCanceled is what a Console returns for Ctrl-C.
var ErrCanceled = errors.New("canceled")

// A Console is where lines come from.
type Console interface {
	// ReadLine returns a line without its end, io.EOF or ErrCanceled. earlier
	// holds the lines that it continues.
	ReadLine(earlier []string) (string, error)
	// Remember adds to the history.
	Remember(line string)
}

// nextEntry reads lines until no datum in them is left open, be it ever so
// broken: its rest must not be taken for new input. A line for which alone
// holds is an entry as it is. The error is io.EOF after the last line.
func nextEntry(c Console, alone func(line string) bool, opts []grammar.Option) (string, error) {
	var lines []string
	n := nesting{options: append(slices.Clip(opts), grammar.WithMaxErrors(math.MaxInt))}
	for {
		line, err := c.ReadLine(lines)
		switch {
		case errors.Is(err, ErrCanceled):
			return "", nil
		case errors.Is(err, io.EOF) && len(lines) > 0:
			return strings.Join(lines, "\n"), nil
		case err != nil:
			return "", err
		}
		lines = append(lines, line)
		if (len(lines) == 1 && alone(line)) || (!n.isOpenAfter(line) && !awaitsDatum(strings.Join(lines, "\n"), opts)) {
			entry := strings.Join(lines, "\n")
			remember(c, lines)
			return entry, nil
		}
	}
}

// A nesting follows brackets, strings and comments from line to line.
type nesting struct {
	options []grammar.Option
	depth   int
	// unended holds the lines since a token that has not ended began.
	unended string
}

func (n *nesting) isOpenAfter(line string) bool {
	text, depth := n.unended+line+"\n", n.depth
	for token, err := range grammar.Tokens(strings.NewReader(text), n.options...) {
		var d *lexer.Diagnostic
		switch {
		case !errors.As(err, &d):
			depth += scan.KindNamed(token.Kind).Nesting()
		case d.Incomplete:
			n.unended = text
			return true
		default:
			depth += foreignDepthChange(d.Span.Text())
		}
		depth = max(depth, 0)
	}
	n.depth, n.unended = depth, ""
	return depth > 0
}

// foreignDepthChange counts a malformed token that is a bracket elsewhere.
func foreignDepthChange(text string) int {
	switch {
	case text == "]" || text == "}":
		return -1
	case text == "[" || text == "{" || (strings.HasPrefix(text, "#") && strings.HasSuffix(text, "(") && !strings.Contains(text, `\`)):
		return 1
	}
	return 0
}

// awaitsDatum reports whether text ends in a mark such as ' or #; .
func awaitsDatum(text string, opts []grammar.Option) bool {
	_, err := lower.ReadSexprs(text, opts...)
	var mistakes lexer.Diagnostics
	return errors.As(err, &mistakes) && mistakes[len(mistakes)-1].Incomplete
}

// remember makes one line of history of an entry, unless joining its lines
// could change what it means.
func remember(c Console, lines []string) {
	joinable := !slices.ContainsFunc(lines[:len(lines)-1], func(line string) bool {
		return strings.ContainsAny(line, `;|\`) || strings.Count(line, `"`)%2 == 1 || strings.Contains(line, "#<<")
	}) && !slices.ContainsFunc(lines, func(line string) bool {
		return strings.HasPrefix(strings.TrimSpace(line), "#") // a comment, to KiCad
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
