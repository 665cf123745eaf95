package source

import "strings"

// Recall returns an input of the text that is still in memory, which may start
// before the window does. It takes in an earlier window, unless that is nil or
// some text between them is gone. Nothing is read for it.
func (in *Input) Recall(earlier *Window) *Input {
	const farthest = 256 << 10
	w := in.Window
	if b := &in.buffer; b.bytes != nil {
		w = in.widen(max(b.start, in.Base()-farthest))
		if earlier != nil && earlier.Base() < w.Base() && earlier.End() >= b.start {
			seam := max(b.start, earlier.Base())
			w = &Window{Config: in.Config, Text: earlier.Slice(earlier.Base(), seam) + b.textFrom(seam), start: earlier.start}
		}
	}
	return &Input{Anchor: &Anchor{w}, size: w.End()}
}

// widen returns a window that starts at or soon after an offset in the buffer.
func (in *Input) widen(offset int) *Window {
	if atStart := offset == 0 || (in.Encoding == nil && offset == len(in.Mark)); !atStart {
		// Only at the start of a line is the column known.
		i := strings.IndexByte(in.buffer.textFrom(offset)[:in.Base()-offset], '\n')
		if i < 0 {
			return in.Window
		}
		offset += i + 1
	}
	w := &Window{Config: in.Config, Text: in.buffer.textFrom(offset), start: place{offset, 0, 1}}
	w.start.line = in.start.line - w.advance(w.start, in.Base()).line
	return w
}
