package main

import (
	"io"
	"runtime"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/advice"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/settings"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// chooseDialect settles the dialect of the input, which stands for the file at path.
func (in *input) chooseDialect(path string, flags *readFlags, s *settings.Settings) {
	if in.dialect, in.named = flags.Dialect.Dialect(), flags.Dialect != nil; !in.named {
		in.dialect, in.named = s.Dialect(path)
	}
	switch candidates := choose.ByName(path); {
	case in.named:
	case len(candidates) == 1:
		in.dialect = lexer.Dialect(candidates[0].Number())
		in.named = in.dialect != lexer.Extended
	case len(candidates) > 1:
		trial := in.trial()
		choice := trial.Among(candidates)
		in.dialect, in.wellFormed = lexer.Dialect(choice.Dialect.Number()), choice.Clean && (in.pipe == nil || in.pipe.whole)
		if choice.Dialect == candidates[0] {
			in.rival = candidates[1]
		}
		if trial.Text.Size() > 4<<20 {
			runtime.GC() // so that the job takes the memory of the trial, and no more
		}
	}
	in.options = append(in.options, grammar.WithDialect(in.dialect))
}

// trial returns a way to read the input again, or else its start.
func (in *input) trial() choose.Trial {
	t := choose.Trial{Text: in.text, Options: in.options, Stream: lower.Stream}
	if in.pipe != nil {
		t.Text = in.pipe.sample()
	}
	return t
}

// lowered yields the nodes of r, which reads the input, and returns their dialect.
// A language's programs are read as eval reads them, but need not be held whole.
func (in *input) lowered(r io.Reader, request lang.Request) (lang.Nodes, lexer.Dialect) {
	if !request.AsCourse() {
		return lang.Stream(r, "", request)
	}
	text := in.trial().Text
	start, err := source.ReadAll(io.NewSectionReader(text, 0, advice.Sample))
	if err != nil || text.Size() > advice.Sample || (in.pipe != nil && !in.pipe.whole) {
		return lang.Stream(r, start, request)
	}
	programs := lang.Read(start, request)
	return programs.Nodes(), programs.Dialect
}

// warnOfRival says where the input's data depend on a dialect that nobody chose.
// It is for the commands that show data.
func (in *input) warnOfRival(out *console) {
	if in.rival != nil && out.notice == "" {
		out.sayOnce(advice.Rival(in.trial(), in.rival))
	}
}

// sift returns what to report in place of an error. For an input that is in
// the wrong dialect throughout, that is one diagnostic and then nil.
func (c *console) sift(err error) error {
	first := diagnosticIn(err)
	switch {
	case first == nil:
	case c.misfit:
		return nil
	case c.reading != nil:
		trial := c.reading.trial()
		trial.Text, c.reading = io.NewSectionReader(trial.Text, 0, min(trial.Text.Size(), advice.Sample)), nil
		if summary := advice.Misfit(trial, first); summary != nil {
			c.misfit = true
			return summary
		}
	}
	return err
}
