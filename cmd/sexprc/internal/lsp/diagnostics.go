package lsp

import (
	"fmt"
	"slices"

	"github.com/sexprc/sexprc/internal/assist"
	"github.com/sexprc/sexprc/lexer"
)

// publish sends the diagnostics of a document, unless the editor has them.
func (s *server) publish(doc *document) {
	if doc.published {
		return
	}
	doc.published = true
	s.log(guard(doc.uri, func() error {
		s.notify("textDocument/publishDiagnostics", publishParams{doc.uri, &doc.version, each(s.analysis(doc).Diagnostics(), doc.convert)})
		return nil
	}))
}

func (s *server) publishAll() {
	for _, uri := range s.unpublished() {
		s.publish(s.documents[uri])
	}
}

func (s *server) unpublished() (uris []string) {
	for uri, doc := range s.documents {
		if !doc.published {
			uris = append(uris, uri)
		}
	}
	slices.Sort(uris)
	return uris
}

// convert puts the notes in the message too, since few editors show related places.
func (doc *document) convert(d *lexer.Diagnostic) diagnostic {
	out := diagnostic{Range: doc.rangeOf(assist.RangeOf(d.Span)), Severity: severityError, Code: d.Code, Source: "sexprc", Message: d.Message}
	if d.Warning {
		out.Severity = severityWarning
	}
	for _, note := range d.Notes {
		if note.Span.IsZero() {
			out.Message += "\nnote: " + note.Message
			continue
		}
		at := note.Span.Start()
		out.Message += fmt.Sprintf("\nnote at %d:%d: %s", at.Line, at.Column, note.Message)
		out.Related = append(out.Related, related{doc.locationOf(assist.RangeOf(note.Span)), note.Message})
	}
	if d.Hint != "" {
		out.Message += "\nhint: " + d.Hint
	}
	return out
}

func (doc *document) locationOf(r assist.Range) location { return location{doc.uri, doc.rangeOf(r)} }
