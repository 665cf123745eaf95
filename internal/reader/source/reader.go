package source

import (
	"io"
	"io/fs"
	"strings"
)

// ReadAll is io.ReadAll for a string. It makes one copy of a file, not two.
func ReadAll(r io.Reader) (string, error) {
	var text strings.Builder
	text.Grow(max(sizeOf(r), 0))
	_, err := io.Copy(&text, r)
	return text.String(), err
}

// unread consumes r and returns its text without copying it.
func unread(r *strings.Reader) string {
	var text stringSink
	_, _ = r.WriteTo(&text) // a stringSink cannot fail
	return string(text)
}

// A stringSink keeps the strings written to it.
type stringSink string

func (s *stringSink) Write(p []byte) (int, error) { return s.WriteString(string(p)) }

func (s *stringSink) WriteString(text string) (int, error) {
	*s += stringSink(text)
	return len(text), nil
}

// sizeOf returns the size of a regular file or a part of one, and -1 for any other reader.
func sizeOf(r io.Reader) int {
	if piece, ok := r.(*Piece); ok {
		return piece.size
	}
	if section, ok := r.(*io.SectionReader); ok {
		return int(section.Size())
	}
	if file, ok := r.(fs.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return int(info.Size())
		}
	}
	return -1
}
