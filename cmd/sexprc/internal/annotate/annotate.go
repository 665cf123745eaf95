// Package annotate writes diagnostics in the formats that CI services show
// beside the code.
package annotate

import (
	"fmt"
	"strings"

	"github.com/sexprc/sexprc/lexer"
)

// A Finding is a diagnostic that holds no text of its file, so that those of a
// whole run can be kept.
type Finding struct {
	// File is its path, for the caller to spell as the service needs it.
	File        string
	code, level string
	// message ends with the notes and the hint, since few services show more.
	message string
	region  region
	// fix is nil unless it is sure.
	fix *replacement
}

// A region is a span, in SARIF's words. Its end is just after its last character.
type region struct {
	StartLine   int `json:"startLine"`
	StartColumn int `json:"startColumn"`
	EndLine     int `json:"endLine"`
	EndColumn   int `json:"endColumn"`
}

// Of returns the finding of a diagnostic.
func Of(d *lexer.Diagnostic) Finding {
	f := Finding{File: d.Span.Start().Filename, code: d.Code, level: "error", region: regionOf(d.Span)}
	if d.Warning {
		f.level = "warning"
	}
	lines := []string{d.Message}
	for _, note := range d.Notes {
		if at := note.Span.Start(); note.Span.IsZero() {
			lines = append(lines, "note: "+note.Message)
		} else {
			lines = append(lines, fmt.Sprintf("note at %d:%d: %s", at.Line, at.Column, note.Message))
		}
	}
	if d.Hint != "" {
		lines = append(lines, "hint: "+d.Hint)
	}
	if f.message = strings.Join(lines, "\n"); d.Fix != nil && d.Fix.Sure {
		f.fix = &replacement{regionOf(d.Fix.Span), text{strings.Clone(d.Fix.Insert)}}
	}
	return f
}

func regionOf(span lexer.Span) region {
	start, end := span.Start(), span.End()
	return region{start.Line, start.Column, end.Line, end.Column}
}
