package main

import (
	"bytes"
	"encoding/json"
	"io"

	"github.com/sexprc/sexprc/internal/render"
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
	c.failed = func(path string, err error) error { return failure(path, err, out).write(out.stdout) }
	return c.each(flags, out, func(in input, out *console) error { return c.judge(in, out).write(out.stdout) })
}

// failure returns the verdict for an error, and raises the exit status to suit it.
func failure(file string, err error, out *console) *verdict {
	if out.raise(exitNegative); diagnosticIn(err) == nil {
		out.raise(exitTrouble)
	}
	return &verdict{File: file, Error: errorJSON(err)}
}

// judge runs an input up to its first error.
func (c *evalCommand) judge(in input, out *console) *verdict {
	programs, mistakes := c.read(in)
	if len(mistakes) > 0 {
		return failure(in.name, mistakes[0], out)
	}
	v := &verdict{File: in.name}
	for outcome := range c.outcomes(programs, &screen{terminal: out.stderr}) {
		text, err := outcome.Text()
		if err != nil {
			return failure(in.name, err, out)
		}
		if v.Value = []byte("null"); len(text) > 0 {
			v.Value = jsonLine(text)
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
	if d == nil {
		return jsonLine(map[string]string{"message": err.Error()})
	} else if d.Span.IsZero() {
		return jsonLine(map[string]string{"code": d.Code, "message": err.Error()})
	}
	var text bytes.Buffer
	w := render.NewWriter(&text, render.Options{Compact: true})
	w.Report().Diagnostic(d)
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
