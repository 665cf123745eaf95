package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"strings"

	"github.com/sexprc/sexprc/internal/render"
	"github.com/sexprc/sexprc/lexer"
)

// A verdict is the line that eval --format=json gives for a file.
type verdict struct {
	File string `json:"file"`
	// Value is that of the last program: its text, or null for a definition.
	Value json.RawMessage `json:"value,omitempty"`
	// Values is for a file of several programs.
	Values []json.RawMessage `json:"values,omitempty"`
	Error  json.RawMessage   `json:"error,omitempty"`
}

// grade gives a line for each file, even for one that cannot be opened.
func (c *evalCommand) grade(flags *readFlags, out *console) error {
	if len(c.Paths) == 0 {
		return c.each(flags, out, func(in input, out *console) error { return c.judge(in, out).write(out.stdout) })
	}
	for _, path := range c.Paths {
		one := c.inputFlags
		one.Paths = []string{path}
		var v *verdict
		var complaint strings.Builder
		opening := &console{stdout: io.Discard, stderr: &complaint}
		_ = one.each(flags, opening, func(in input, _ *console) error { // only the job could fail
			v = c.judge(in, out)
			return nil
		})
		if v == nil {
			v = &verdict{File: path, Error: errorJSON(errors.New(strings.TrimPrefix(strings.TrimSpace(complaint.String()), "sexprc: ")))}
			out.raise(opening.status)
		}
		if err := v.write(out.stdout); err != nil {
			return err
		}
	}
	return nil
}

// judge runs an input up to its first error.
func (c *evalCommand) judge(in input, out *console) *verdict {
	failed := func(err error) *verdict {
		if out.raise(exitNegative); diagnosticIn(err) == nil {
			out.raise(exitTrouble)
		}
		return &verdict{File: in.name, Error: errorJSON(err)}
	}
	programs, mistakes := c.read(in)
	if len(mistakes) > 0 {
		return failed(mistakes[0])
	}
	v := &verdict{File: in.name}
	for outcome := range c.outcomes(programs, out.stderr) {
		var text boundedText
		if err := outcome.Print(&text); err != nil {
			return failed(err)
		}
		if v.Value = []byte("null"); len(text) > 0 {
			v.Value = jsonLine(strings.TrimSuffix(string(text), "\n"))
		}
		v.Values = append(v.Values, v.Value)
	}
	if len(v.Values) == 1 {
		v.Values = nil
	}
	return v
}

func (v *verdict) write(out io.Writer) error {
	_, err := out.Write(jsonLine(v))
	return err
}

// errorJSON has the form that check --format=json gives, if err has a place.
func errorJSON(err error) json.RawMessage {
	d := diagnosticIn(err)
	if d == nil || d.Span.IsZero() {
		return jsonLine(map[string]string{"message": err.Error()})
	}
	var text bytes.Buffer
	w := render.NewWriter(&text, render.Options{Compact: true})
	w.Diagnostic(d)
	_ = w.Flush() // a buffer cannot fail
	return text.Bytes()
}

func jsonLine[T string | map[string]string | *verdict](v T) []byte {
	var text bytes.Buffer
	e := json.NewEncoder(&text)
	e.SetEscapeHTML(false)
	_ = e.Encode(v) // these types always encode
	return text.Bytes()
}

// A boundedText keeps one student's vast value from ending the whole run.
type boundedText []byte

func (t *boundedText) Write(p []byte) (int, error) {
	const mebibytes = 16
	if len(*t)+len(p) > mebibytes<<20 {
		return 0, lexer.Span{}.Errorf("the value takes more than %d MiB to print", mebibytes)
	}
	*t = append(*t, p...)
	return len(p), nil
}
