package play

import (
	"fmt"
	"slices"

	"github.com/sexprc/sexprc/internal/assist"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/lexer"
)

// A Mistake is a diagnostic, with the buttons that go with it.
type Mistake struct {
	Remark
	Warning bool     `json:"warning,omitempty"`
	Notes   []Remark `json:"notes,omitempty"`
	Hint    string   `json:"hint,omitempty"`
	Fixes   []Fix    `json:"fixes,omitempty"`
}

// A Remark is a message, and may be about a place.
type Remark struct {
	Message string `json:"message"`
	// Place is the line and the column of At.
	Place string `json:"place,omitempty"`
	At    *Range `json:"at,omitempty"`
}

// A Fix edits the text, or else has it read in another language or dialect.
type Fix struct {
	Title    string `json:"title"`
	Edit     *Edit  `json:"edit,omitempty"`
	Language string `json:"language,omitempty"`
	Dialect  string `json:"dialect,omitempty"`
}

// mistakes returns those of running, and then those that check finds.
func (t *text) mistakes(results []result) []Mistake {
	var found lexer.Diagnostics
	for _, r := range results {
		if r.mistake != nil && len(found) < config.DefaultErrors {
			found = append(found, r.mistake)
		}
	}
	ofRunning := found
	for _, d := range t.document.Diagnostics() {
		// A warning that has come true is said once.
		if !slices.ContainsFunc(ofRunning, func(other *lexer.Diagnostic) bool { return samePlace(d, other) }) {
			found = append(found, d)
		}
	}
	fixes := t.document.Fixes(assist.Range{End: len(t.Text)})
	mistakes := make([]Mistake, len(found))
	for i, d := range found {
		mistakes[i] = t.mistake(d)
		for _, fix := range fixes {
			if fix.For == d || (i < len(ofRunning) && samePlace(fix.For, d)) {
				mistakes[i].Fixes = append(mistakes[i].Fixes, Fix{Title: fix.Title, Edit: t.edit(fix.Edit)})
			}
		}
	}
	return mistakes
}

func samePlace(a, b *lexer.Diagnostic) bool { return assist.RangeOf(a.Span) == assist.RangeOf(b.Span) }

// mistake words a diagnostic for a page, which has menus in place of flags.
func (t *text) mistake(d *lexer.Diagnostic) Mistake {
	m := Mistake{Remark: t.remark(d.Message, d.Span), Warning: d.Warning, Hint: d.Hint}
	for _, note := range d.Notes {
		m.Notes = append(m.Notes, t.remark(note.Message, note.Span))
	}
	switch meant, code := d.Suggestion, diag.Of(d); {
	case code == diag.TooManySteps:
		m.Hint = "that is the playground's step limit; look for a missing base case"
	case code == diag.TooManyCalls:
		m.Hint = "look for a missing base case"
	case code == diag.TooDeep || code == diag.TooManyDigits:
		m.Hint = "the command sexprc can go further than the playground"
	case meant != nil && meant.Dialect != "":
		m.Hint, m.Fixes = meant.Otherwise, []Fix{{Title: "Switch to the dialect " + meant.Dialect, Dialect: meant.Dialect}}
	case meant != nil && meant.Language != "":
		m.Hint, m.Fixes = meant.Otherwise, []Fix{{Title: "Switch to " + titleOf(lang.Language(meant.Language)), Language: meant.Language}}
	}
	return m
}

func (t *text) remark(message string, span lexer.Span) Remark {
	if span.IsZero() {
		return Remark{Message: message}
	}
	start := span.Start()
	return Remark{message, fmt.Sprintf("%d:%d", start.Line, start.Column), t.units.of(span)}
}
