// Package repl holds an interactive session: it gathers lines into entries, and
// evaluates or dumps them.
package repl

import (
	"cmp"
	"context"
	"errors"
	"io"
	"os"
	"os/signal"
	"slices"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/course/machine"
	"github.com/sexprc/sexprc/internal/render"
	"github.com/sexprc/sexprc/internal/settings"
	"github.com/sexprc/sexprc/lexer"
)

// Config says what a session does with its entries.
type Config struct {
	// Request is for reading files. Its Default is the session's language.
	Request choose.Request
	Limits  machine.Limits
	// Format is for lang.Sexpr, whose data are dumped and not evaluated.
	Format render.Format
	// Commands gives :help and its kin their meaning.
	Commands bool

	Out io.Writer
	// Report is given each mistake that the session outlives.
	Report func(error)
}

// A Session holds what has been defined.
type Session struct {
	Config
	evaluator *machine.Session
	// typed says how to read entries, which the console has decoded.
	typed *choose.File
}

// NewSession returns a session in which nothing is defined yet.
func NewSession(c Config) *Session {
	c.Request.Entry = true
	typed := c.Request
	typed.Options = append(slices.Clip(typed.Options), grammar.WithEncoding(nil))
	s := &Session{Config: c, evaluator: machine.NewSession(c.Request.Default, c.Limits), typed: typed.ResolveString("")}
	if s.typed.MayReadAsCourse() {
		s.evaluator.AllowAnyCase()
	}
	return s
}

// Run handles entries until there are no more, or the output fails.
func (s *Session) Run(c Console) error {
	for {
		entry, err := nextEntry(c, s.takesOneLine, s.typed.Options)
		if err == nil {
			err = s.enter(entry)
		}
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err = s.outlive(err); err != nil {
			return err
		}
	}
}

// outlive reports a mistake of the user's, and returns any other error.
func (s *Session) outlive(err error) error {
	if d := (*lexer.Diagnostic)(nil); errors.As(err, &d) {
		s.Report(err)
		return nil
	}
	return err
}

func (s *Session) enter(entry string) error {
	if c, operand := s.commandIn(entry); c != nil {
		return c.run(s, operand)
	}
	return s.suggestCommand(entry, s.each(entry, s.evaluate))
}

// each hands on the forms of an entry up to the first mistake, and none if the
// entry cannot be read.
func (s *Session) each(entry string, handle func(*lang.Source, lang.Form) error) error {
	source := s.typed.Programs(entry)
	if slices.ContainsFunc(source.Forms, func(f lang.Form) bool { return f.Datum == nil }) {
		s.reportAll(source)
		return nil
	}
	for _, f := range source.Forms {
		if f.Err != nil {
			return f.Err
		}
		if err := handle(source, f); err != nil {
			return err
		}
	}
	return nil
}

func (s *Session) reportAll(source *lang.Source) {
	for _, err := range source.Mistakes() {
		s.Report(err)
	}
}

func (s *Session) evaluate(source *lang.Source, f lang.Form) error {
	return s.run(source, machine.Program{Forms: []lang.Form{f}, Headed: lang.OfHeader(f.Datum) != ""})
}

func (s *Session) run(source *lang.Source, p machine.Program) error {
	if s.Request.Default == lang.Sexpr {
		return s.show(p.Forms[0].Node, s.Format, source)
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	return s.evaluator.Run(ctx, p).Print(s.Out)
}

func (s *Session) show(node lang.Node, format render.Format, source *lang.Source) error {
	w := render.NewWriter(s.Out, render.Options{Format: format, Dialect: source.Dialect})
	return cmp.Or(w.Write(node), w.Close())
}

// Load runs a file as eval does, but keeps its definitions. It reports the
// file's mistakes, and returns an error if it cannot be read.
func (s *Session) Load(path string) error {
	text, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	return s.outlive(s.loadText(path, string(text)))
}

func (s *Session) loadText(path, text string) error {
	found, err := new(settings.Finder).For(path) // anew, since they may have been edited
	if err != nil {
		return err
	}
	r := s.Request
	r.Settings, r.Options = found, append(slices.Clip(r.Options), grammar.WithFilename(path))
	file := r.ResolveString(text)
	if err := file.Refusal(); err != nil {
		return err
	}
	source := file.Programs(text)
	if len(source.Mistakes()) > 0 {
		s.reportAll(source)
		return nil
	}
	for _, p := range machine.Programs(source) {
		if err := s.run(source, p); err != nil {
			return err
		}
	}
	return nil
}
