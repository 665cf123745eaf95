package main

import (
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// warnOfRival says where the input's data depend on a dialect that nobody chose.
// It is for the commands that show data.
func (in *input) warnOfRival(out *console) {
	if out.notice == "" {
		out.sayOnce(in.RivalNote())
	}
}

// sift returns what to report in place of an error. For an input that is in
// the wrong dialect throughout, that is one diagnostic and then nil.
func (c *console) sift(err error) error {
	first, file := diagnosticIn(err), c.reading
	switch {
	case first == nil:
	case c.misfit:
		return nil
	case file != nil:
		c.reading = nil
		if config.New(file.Options...).MaxErrors != config.DefaultErrors {
			break // the user has said how many to show
		}
		// At another place, first is not the reader's but a language's.
		if summary := file.Misfit(choose.Sample); summary != nil && spans.Start(summary.Span) == spans.Start(first.Span) {
			c.misfit = true
			return summary
		}
	}
	return err
}
