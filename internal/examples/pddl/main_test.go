package main

import (
	"testing"

	"github.com/sexprc/sexprc/golden"
	"github.com/sexprc/sexprc/report"
)

func TestReprint(t *testing.T) {
	golden.Run(t, "testdata/*.pddl", func(in golden.Input) golden.Outputs {
		text, err := reprint(in.Path, in.Text)
		if err != nil {
			text = report.Text(err) + text
		}
		return golden.Outputs{"txt": text}
	})
}
