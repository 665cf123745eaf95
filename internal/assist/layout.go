package assist

import (
	"slices"
	"strings"

	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/layout"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// A Style holds the editor's wishes. The zero Style lays out as the command does.
type Style struct {
	// Step is one level of indentation, where neither the dialect nor the text has one.
	Step string
	// NoFinalNewline leaves a last line without its end, and KeepFinalNewlines
	// leaves the empty lines after it.
	NoFinalNewline, KeepFinalNewlines bool
	// KeepTrailingBlanks leaves the blanks at the end of each line that stays.
	KeepTrailingBlanks bool
}

func (d *Document) layoutOptions(style Style) []grammar.Option {
	return append(slices.Clip(d.file.Options), func(c *config.Config) { c.Step = style.Step })
}

// Format returns the text laid out, or as it is if it has mistakes.
func (d *Document) Format(style Style) string {
	formatted, err := format.Source(d.text, d.layoutOptions(style)...)
	return d.vetted(style.ending(d.text, style.trailing(d.text, formatted)), err)
}

// FormatRange returns the text with the lines of a range laid out. Brackets may
// be missing or surplus, but not among the white space that would change.
func (d *Document) FormatRange(r Range, style Style) string {
	m, options := d.mended(), d.layoutOptions(style)
	// After a lost quote, what passes for code may be the inside of a string.
	if slices.ContainsFunc(d.report().Unread, func(mistake *lexer.Diagnostic) bool { return !isAboutBrackets(mistake) }) {
		return d.text
	}
	if _, err := lower.ReadSexprs(m.text, append(options, unrepaired)...); err != nil {
		return d.text
	}
	formatted, err := layout.Range(m.text, m.after(r.Start), m.before(r.End), config.New(options...))
	edit := Difference(m.text, style.trailing(m.text, formatted))
	replaced := m.text[edit.Start:edit.End]
	if edit.Range = (Range{m.original(edit.Start), m.original(edit.End)}); d.slice(edit.Range) != replaced {
		return d.text
	}
	return d.vetted(apply(d.text, []Edit{edit}), err)
}

func isAboutBrackets(d *lexer.Diagnostic) bool {
	return slices.Contains([]diag.Code{diag.UnclosedBracket, diag.UnopenedBracket, diag.MismatchedBracket}, diag.Of(d))
}

// Indent returns the edit that indents the line which starts at an offset, unless
// it needs none. The text may be unfinished.
func (d *Document) Indent(line int, style Style) (Edit, bool) {
	indent, ok := layout.Indentation(d.text, line, config.New(d.layoutOptions(style)...))
	old := Range{line, len(d.text) - len(strings.TrimLeft(d.text[line:], " \t"))}
	return Edit{old, indent}, ok && d.file.Foreign == "" && d.slice(old) != indent
}

// vetted returns a new layout, unless it failed or would make the file another.
func (d *Document) vetted(formatted string, err error) string {
	if err != nil || d.file.Foreign != "" || (formatted != d.text && d.file.ConfirmLayout(choose.Bytes(formatted)) != nil) {
		return d.text
	}
	return formatted
}

// ending gives a formatted text the line ends that the old one ended in, if the
// style keeps them.
func (s Style) ending(old, formatted string) string {
	ends := old[len(strings.TrimRight(old, "\r\n")):]
	if (ends == "" && s.NoFinalNewline) || (ends != "" && s.KeepFinalNewlines) {
		return strings.TrimRight(formatted, "\r\n") + ends
	}
	return formatted
}

// trailing gives a formatted text the blanks that the old one's lines ended in, if
// the style keeps them. The two differ only in their runs of white space.
func (s Style) trailing(old, formatted string) string {
	if !s.KeepTrailingBlanks {
		return formatted
	}
	var out strings.Builder
	for rest := formatted; ; old, rest = old[1:], rest[1:] {
		var was, is string
		was, old = cutSpace(old)
		is, rest = cutSpace(rest)
		for strings.Contains(was, "\n") && strings.Contains(is, "\n") {
			var wasLine, isLine string
			wasLine, was, _ = strings.Cut(was, "\n")
			isLine, is, _ = strings.Cut(is, "\n")
			if strings.Trim(isLine, "\r") == "" { // or else its blanks are a token's
				out.WriteString(strings.ReplaceAll(wasLine, "\r", ""))
			}
			out.WriteString(isLine + "\n")
		}
		out.WriteString(is)
		switch {
		case old == "" && rest == "":
			return out.String()
		case old == "" || rest == "" || old[0] != rest[0]:
			return out.String() + rest
		}
		out.WriteByte(rest[0])
	}
}

func cutSpace(text string) (space, rest string) {
	rest = strings.TrimLeft(text, " \t\r\n")
	return text[:len(text)-len(rest)], rest
}
