package lsp

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/inspect"
	"github.com/sexprc/sexprc/lexer"
)

func (doc *document) diagnostics() []diagnostic {
	all := []diagnostic{}
	for _, d := range doc.report().Diagnostics {
		all = append(all, doc.convert(d))
	}
	return all
}

// convert puts the notes in the message too, since few editors show related places.
func (doc *document) convert(d *lexer.Diagnostic) diagnostic {
	out := diagnostic{Range: doc.rangeOf(d.Span), Severity: severityError, Code: d.Code, Source: "sexprc", Message: d.Message}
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
		out.Related = append(out.Related, related{location{doc.uri, doc.rangeOf(note.Span)}, note.Message})
	}
	if d.Hint != "" {
		out.Message += "\nhint: " + d.Hint
	}
	return out
}

// actions returns the fixes of the diagnostics that start or are mended on the
// lines of a range. A guess comes with the next best ones.
func (doc *document) actions(within textRange, kinds []string) []codeAction {
	const mostGuesses = 3
	actions := []codeAction{}
	if len(kinds) > 0 && !slices.Contains(kinds, "quickfix") && !slices.Contains(kinds, "") {
		return actions
	}
	near := func(s lexer.Span) bool {
		r := doc.rangeOf(s)
		return r.Start.Line <= within.End.Line && within.Start.Line <= r.End.Line
	}
	for _, d := range doc.report().Diagnostics {
		if d.Fix == nil || (!near(d.Span) && !near(d.Fix.Span)) {
			continue
		}
		actions = append(actions, doc.action(d, d.Fix))
		for i := 0; i < min(len(d.Alternatives), mostGuesses-1) && !d.Fix.Sure; i++ {
			actions = append(actions, doc.action(d, d.Alternatives[i].Fix))
		}
	}
	return actions
}

func (doc *document) action(d *lexer.Diagnostic, fix *lexer.Fix) codeAction {
	at := fix.Span.Start()
	title := fmt.Sprintf("%s at %d:%d", inspect.Describe(fix), at.Line, at.Column)
	if d.Warning {
		title = "move the bracket, as the indentation says"
	}
	if !fix.Sure {
		title = "a guess: " + title
	}
	a := codeAction{Title: strings.ToUpper(title[:1]) + title[1:], Kind: "quickfix", Diagnostics: []diagnostic{doc.convert(d)}, IsPreferred: fix.Sure}
	a.Edit.Changes = map[string][]textEdit{doc.uri: {{doc.rangeOf(fix.Span), fix.Insert}}}
	return a
}

// formatting returns no edit for a text with mistakes, whose diagnostics say why.
func (doc *document) formatting() []textEdit {
	file := doc.file()
	formatted, err := format.Source(doc.content, file.Options...)
	if err != nil || formatted == doc.content || file.Foreign != "" || file.ConfirmLayout(choose.Bytes(formatted)) != nil {
		return []textEdit{}
	}
	return []textEdit{doc.editTo(formatted)}
}
