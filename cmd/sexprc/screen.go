package main

import (
	"io"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/reader/source"
)

// A screen writes results to a terminal. It spells out what the terminal would
// obey, so that no file can move the cursor, hide text or set the clipboard.
type screen struct {
	terminal io.Writer
	// pending is the end of the last write, if it takes the next to tell what that is.
	pending []byte
}

func (s *screen) Write(p []byte) (int, error) {
	text := slices.Concat(s.pending, p)
	shown := make([]byte, 0, len(text))
	for utf8.FullRune(text) && string(text) != "\r" {
		r, size := utf8.DecodeRune(text)
		isLayout := r == '\n' || r == '\t' || (r == '\r' && text[1] == '\n')
		if !isLayout && (unicode.In(r, unicode.Cc, unicode.Bidi_Control) || (r == utf8.RuneError && size == 1)) {
			shown = append(shown, source.Visible(string(text[:size]))...)
		} else {
			shown = append(shown, text[:size]...)
		}
		text = text[size:]
	}
	s.pending = text
	if _, err := s.terminal.Write(shown); err != nil {
		return 0, err
	}
	return len(p), nil
}

// flush shows what is pending.
func (s *screen) flush() {
	if len(s.pending) > 0 {
		_, _ = io.WriteString(s.terminal, source.Visible(string(s.pending))) // an earlier write would have failed too
		s.pending = nil
	}
}
