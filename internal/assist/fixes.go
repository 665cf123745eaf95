package assist

import (
	"fmt"
	"strings"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/inspect"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
)

// A Fix is an edit to offer for a diagnostic.
type Fix struct {
	Edit
	Title string
	// Sure says that any other is far less likely.
	Sure bool
	For  *lexer.Diagnostic
}

// Fixes returns those of the diagnostics that start or are mended in a range. A
// guess comes with the next best ones.
func (d *Document) Fixes(within Range) (fixes []Fix) {
	const mostGuesses = 3
	near := func(s lexer.Span) bool { r := RangeOf(s); return r.Start <= within.End && within.Start <= r.End }
	for _, mistake := range d.Diagnostics() {
		if meant := mistake.Suggestion; meant != nil && meant.Name != "" && near(mistake.Span) {
			title := "Write " + source.Quote(meant.Name) + " for " + source.Quote(mistake.Span.Text())
			fixes = append(fixes, Fix{Edit: Edit{RangeOf(mistake.Span), meant.Name}, Title: title, For: mistake})
		}
		if mistake.Fix == nil || (!near(mistake.Span) && !near(mistake.Fix.Span)) {
			continue
		}
		fixes = append(fixes, offer(mistake, mistake.Fix))
		for i := 0; i < min(len(mistake.Alternatives), mostGuesses-1) && !mistake.Fix.Sure; i++ {
			fixes = append(fixes, offer(mistake, mistake.Alternatives[i].Fix))
		}
	}
	return fixes
}

func offer(d *lexer.Diagnostic, fix *lexer.Fix) Fix {
	at := fix.Span.Start()
	title := fmt.Sprintf("%s at %d:%d", inspect.Describe(fix), at.Line, at.Column)
	if diag.Of(d) == diag.MisleadingIndent {
		title = "move the bracket, as the indentation says"
	}
	if !fix.Sure {
		title = "a guess: " + title
	}
	return Fix{editOf(fix), strings.ToUpper(title[:1]) + title[1:], fix.Sure, d}
}
