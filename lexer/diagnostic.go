package lexer

import "strings"

// A Diagnostic describes one mistake in the input. Package report prints it
// with its source line. The wording may change between releases.
type Diagnostic struct {
	// Span is the offending text.
	Span Span
	// Code names the kind of mistake, such as "unclosed-bracket". Unlike the
	// wording, it stays the same in later releases. docs/codes.md lists them.
	Code string
	// Message says what is wrong.
	Message string
	// Notes add facts and point at related places.
	Notes []Note
	// Hint suggests what to do. It may be empty.
	Hint string
	// Suggestion is the dialect, language or name that Hint suggests, or nil.
	Suggestion *Suggestion
	// Fix is the edit that most likely mends the mistake, or nil.
	Fix *Fix
	// Alternatives holds other explanations of a lost or surplus bracket, each
	// with its own fix, the likeliest first.
	Alternatives []*Diagnostic
	// Cause is the error from your own code, such as an UnmarshalText method,
	// that the diagnostic reports. It may be nil.
	Cause error
	// Incomplete is true if the input ended too early, so that more of it
	// could mend the mistake.
	Incomplete bool
	// Warning is true if the text is well formed, but likely not what was meant.
	Warning bool
}

// A Note is a remark on a [Diagnostic].
type Note struct {
	// Span is the place that the note is about. It may be zero.
	Span Span
	// Message is the remark.
	Message string
}

// A Suggestion is what the writer of the input may have meant. One of Dialect,
// Language and Name is set. Unlike a [Fix], it is for a person to accept.
type Suggestion struct {
	// Dialect is the name of a dialect to read the input in, such as "guile".
	Dialect string
	// Language is the name of a language to read the input as, such as "l3".
	Language string
	// Name is the name that the one at the diagnostic's span may stand for.
	Name string
	// Otherwise is the hint to show in place of the diagnostic's, if you try the
	// suggestion and it does not help. It may be empty.
	Otherwise string
}

// A Fix is an edit of the source.
type Fix struct {
	// Span is the text to remove. It is empty for a pure insertion.
	Span Span
	// Insert is the text to put in its place.
	Insert string
	// Sure is true if any other edit is far less likely, and false for a guess.
	Sure bool
}

// Error returns "file:line:column: message", followed by the hint if any.
func (d *Diagnostic) Error() string {
	text := d.Message
	if d.Warning {
		text = "warning: " + text
	}
	if !d.Span.IsZero() {
		text = d.Span.String() + ": " + text
	}
	if d.Hint != "" {
		text += " (" + d.Hint + ")"
	}
	return text
}

// Unwrap returns the cause, for errors.Is and errors.As.
func (d *Diagnostic) Unwrap() error { return d.Cause }

// Diagnostics lists the mistakes in one input, in source order. errors.As
// finds either the list or its first *Diagnostic.
type Diagnostics []*Diagnostic

// Error returns the diagnostics, a line each.
func (list Diagnostics) Error() string {
	lines := make([]string, len(list))
	for i, d := range list {
		lines[i] = d.Error()
	}
	return strings.Join(lines, "\n")
}

// Unwrap returns the diagnostics as errors.
func (list Diagnostics) Unwrap() []error {
	errs := make([]error, len(list))
	for i, d := range list {
		errs[i] = d
	}
	return errs
}
