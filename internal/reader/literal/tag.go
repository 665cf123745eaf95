package literal

import (
	"strings"

	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// TagName decodes a label or a reference: #{name}, #0= or #0#.
func TagName(text string) string {
	name := strings.TrimPrefix(text, "#")
	if braced, ok := strings.CutPrefix(name, "{"); ok {
		name, _, _ = strings.Cut(braced, "}")
		return strings.ToLower(name)
	}
	if name = strings.TrimLeft(strings.TrimRight(name, "=#"), "0"); name == "" {
		return "0"
	}
	return name
}

// LabelLength returns the length of the label that text starts with.
func LabelLength(d *dialect.Syntax, text string) int {
	return strings.Index(text, d.Tags.Label) + len(d.Tags.Label)
}

// AppendTag appends the spelling of a label or a reference, if the dialect
// has one.
func AppendTag(dst []byte, d *dialect.Syntax, name string, kind scan.Kind) ([]byte, bool) {
	text := d.Tags.Open + name + d.Tags.Reference
	if kind == scan.Label {
		text = d.Tags.Open + name + d.Tags.Label
	}
	return append(dst, text...), scan.Classify(d, text) == kind && TagName(text) == name
}
