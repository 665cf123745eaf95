package repl

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/course/machine"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/render"
	"github.com/sexprc/sexprc/lexer"
)

// A command is a word that may start an entry.
type command struct {
	name, operand, summary string
	do                     func(s *Session, operand string) error
}

func commands() []command {
	return []command{
		{":help", "", "Show this list", (*Session).help},
		{":load", "FILE", "Run a file, and keep its definitions", (*Session).load},
		{":tree", "FORM", "Show the syntax tree of a form", (*Session).tree},
		{":trace", "FORM", "Evaluate a form, showing each call and its result", (*Session).trace},
		{":quit", "", "Leave, as Ctrl-D does", func(*Session, string) error { return io.EOF }},
	}
}

// commandIn returns the command that an entry starts with, or nil. Its first
// letter is enough. In the operand it is blanked, so that positions stay true.
func (s *Session) commandIn(entry string) (_ *command, operand string) {
	text := strings.TrimLeft(entry, " \t")
	word := text
	if end := strings.IndexFunc(text, unicode.IsSpace); end >= 0 {
		word = text[:end]
	}
	if !s.Commands || !strings.HasPrefix(word, ":") || slices.Contains(s.evaluator.Names(), word) {
		return nil, ""
	}
	for _, c := range commands() {
		if word == c.name || (word == c.name[:2] && s.Request.Default != lang.Sexpr) {
			return &c, strings.Replace(entry, word, strings.Repeat(" ", len(word)), 1)
		}
	}
	if s.Request.Default == lang.Sexpr {
		return nil, "" // it is a datum like any other
	}
	return &command{do: func(*Session, string) error { return mistake("there is no command %s; :help lists them", word) }}, ""
}

// suggestCommand gives a hint to the error of an entry that other prompts take for
// a command. A program may define these words, so they cannot be commands here.
func (s *Session) suggestCommand(entry string, err error) error {
	if d := (*lexer.Diagnostic)(nil); s.Commands && errors.As(err, &d) {
		switch strings.ToLower(strings.Trim(entry, "() \t\r\n")) {
		case "help", "?":
			diag.Say("type :help for help").On(d)
		case "exit", "quit", "bye":
			diag.Say("type :quit or Ctrl-D to leave").On(d)
		}
	}
	return err
}

func (c *command) run(s *Session, operand string) error {
	if given := strings.TrimSpace(operand) != ""; given != (c.operand != "") {
		return mistake("the command is %s", strings.TrimSpace(c.name+" "+c.operand))
	}
	return c.do(s, operand)
}

// takesOneLine reports whether line is a command whose operand is no datum.
func (s *Session) takesOneLine(line string) bool {
	c, _ := s.commandIn(line)
	return c != nil && c.operand != "FORM"
}

func mistake(format string, args ...any) error {
	return diag.BadCommand.At(lexer.Span{}, format, args...)
}

// Banner returns the line that greets the user.
func (s *Session) Banner() string {
	doing := "evaluates " + s.Request.Default.Title()
	if s.Request.Default == lang.Sexpr {
		doing = "dumps each datum"
	}
	return "sexprc " + doing + ". Type :help for help, and :quit or Ctrl-D to leave."
}

func (s *Session) help(string) error {
	var text strings.Builder
	for _, c := range commands() {
		fmt.Fprintf(&text, "%-13s%s\n", c.name+" "+c.operand, c.summary)
	}
	text.WriteString("\nTab completes a name. Up and Ctrl-R search the history. Ctrl-C drops the input\nor stops an evaluation. An unfinished form goes on in the next line.\n")
	_, err := io.WriteString(s.Out, text.String())
	return err
}

func (s *Session) load(operand string) error {
	path := strings.TrimSpace(operand)
	if len(path) > 2 && path[0] == path[len(path)-1] && strings.ContainsAny(path[:1], `"'`) {
		path = path[1 : len(path)-1]
	}
	text, err := os.ReadFile(withHome(path))
	if err != nil {
		return mistake("%v", err)
	}
	return s.loadText(path, string(text))
}

// withHome expands ~/, as a shell would have.
func withHome(path string) string {
	if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(path, "~/") {
		return filepath.Join(home, path[2:])
	}
	return path
}

func (s *Session) tree(operand string) error {
	return s.each(operand, func(source *lang.Source, f lang.Form) error {
		if binding, ok := f.Node.(*lang.OpenBinding); ok {
			return s.show(binding.Sexpr(), render.Tree, source)
		}
		return s.show(f.Node, render.Tree, source)
	})
}

func (s *Session) trace(operand string) error {
	s.evaluator.Trace(machine.TraceTo(s.Out))
	defer s.evaluator.Trace(nil)
	return s.each(operand, s.evaluate)
}
