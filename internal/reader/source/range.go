package source

// An Anchor leads from the nodes of one top-level datum to their text. The
// window behind it is replaced while the datum is still being read, and never
// after, so finished nodes are safe to share.
type Anchor struct{ *Window }

// A Range is the representation of lexer.Span. Every node holds one, so it
// keeps only the low 32 bits of its offsets; the window supplies the rest.
type Range struct {
	anchor     *Anchor
	start, end uint32
}

// Range returns the range between two offsets in the whole input.
func (a *Anchor) Range(start, end int) Range {
	return Range{a, uint32(start), uint32(end)}
}

// Window returns the text around r, or nil for the zero Range.
func (r Range) Window() *Window {
	if r.anchor == nil {
		return nil
	}
	return r.anchor.Window
}

// Offsets returns where r starts and ends in the whole input.
func (r Range) Offsets() (start, end int) {
	if r.anchor == nil {
		return 0, 0
	}
	base := r.anchor.Base()
	return base + int(r.start-uint32(base)), base + int(r.end-uint32(base))
}

// Text returns the text that r covers.
func (r Range) Text() string {
	if r.anchor == nil {
		return ""
	}
	return r.anchor.Slice(r.Offsets())
}

// Len returns the length of r in bytes.
func (r Range) Len() int { return int(r.end - r.start) }

// Sub returns a part of r, given by indexes into its text.
func (r Range) Sub(from, to int) Range {
	if r.anchor == nil {
		return r
	}
	return Range{r.anchor, r.start + uint32(from), r.start + uint32(to)}
}

// Through returns the range from the start of r to the end of last.
func (r Range) Through(last Range) Range {
	r.end = last.end
	return r
}
