package assist

import (
	"slices"

	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/diag"
)

// Edited is like [Open] for the next version of d, which is being typed. It finds
// the same mistakes, but looks for their causes only briefly: where the text has
// changed, and where they were before.
func (d *Document) Edited(text string, request choose.Request) *Document {
	const mostPlaces, longestKeystroke = 4, 1 << 10
	change := Difference(d.text, text)
	changed := Range{change.Start, change.Start + len(change.Text)}
	moved := func(offset int) int {
		if offset < change.End {
			return min(offset, change.Start)
		}
		return offset - change.End + changed.End
	}
	mistakes, warned := d.suspects()
	for _, places := range [][]Range{mistakes, warned} {
		for i, r := range places {
			places[i] = Range{moved(r.Start), moved(r.End)}
		}
	}

	typing, focus := &config.Typing{}, slices.Concat([]Range{changed}, mistakes, warned)
	for _, r := range focus[:min(len(focus), mostPlaces)] {
		typing.Focus = append(typing.Focus, [2]int{r.Start, r.End})
	}
	if len(change.Text) <= longestKeystroke {
		typing.Dialect = config.New(d.report().Options...).Dialect
	}
	request.Options = append(slices.Clip(request.Options), func(c *config.Config) { c.Typing = typing })
	next := Open(text, request)
	next.warned = warned
	return next
}

// suspects returns the places that the fixes of d's mistakes and warnings concern.
func (d *Document) suspects() (mistakes, warned []Range) {
	if len(d.report().Unread) > 0 {
		warned = slices.Clone(d.warned)
	}
	for _, found := range d.Diagnostics() {
		switch {
		case found.Fix == nil:
		case diag.Of(found) == diag.MisleadingIndent:
			warned = append(warned, RangeOf(found.Fix.Span))
		case !found.Warning:
			start, fix := RangeOf(found.Span), RangeOf(found.Fix.Span)
			mistakes = append(mistakes, Range{min(start.Start, fix.Start), max(start.Start, fix.End)})
		}
	}
	return mistakes, warned
}
