package assist

import (
	"strings"

	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/internal/choose"
)

// A Style holds the editor's wishes. The zero Style lays out as the command does.
type Style struct {
	// Step is one level of indentation, where neither the dialect nor the text has one.
	Step string
	// NoFinalNewline leaves a last line without its end, and KeepFinalNewlines
	// leaves the empty lines after it.
	NoFinalNewline, KeepFinalNewlines bool
}

// Format returns the text laid out, or as it is if it has mistakes.
func (d *Document) Format(style Style) string {
	formatted, err := format.Source(d.text, d.file.Options...)
	return d.vetted(style.ending(d.text, formatted), err)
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
