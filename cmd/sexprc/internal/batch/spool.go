package batch

import (
	"bytes"
	"io"
	"os"
)

// spoolMemory is how much a Spool holds before it moves to a file.
const spoolMemory = 1 << 20

// A Spool keeps output until it may be given out: a short one in memory, and a
// long one in a temporary file. The zero value is empty, and ready for use.
type Spool struct {
	// The text is the first stored bytes of file, and then rest.
	file   *os.File
	stored int64
	rest   []byte
	// cramped says that there is no room for a file, so that memory has to do.
	cramped bool
}

// Write never fails.
func (s *Spool) Write(p []byte) (int, error) {
	if len(s.rest)+len(p) > spoolMemory && s.store(s.rest) {
		if s.rest = s.rest[:0]; s.store(p) {
			return len(p), nil
		}
	}
	s.rest = append(s.rest, p...)
	return len(p), nil
}

func (s *Spool) store(p []byte) bool {
	var err error
	if s.file == nil && !s.cramped {
		if s.file, err = os.CreateTemp("", "sexprc-*"); err == nil {
			_ = os.Remove(s.file.Name()) // Windows refuses this until Close
		}
	}
	if err == nil && !s.cramped {
		_, err = s.file.Write(p)
	}
	if s.cramped = s.cramped || err != nil; !s.cramped {
		s.stored += int64(len(p))
	}
	return !s.cramped
}

// Text returns a reader of all that has been written.
func (s *Spool) Text() *io.SectionReader {
	return io.NewSectionReader(s, 0, s.stored+int64(len(s.rest)))
}

// ReadAt reads what has been written.
func (s *Spool) ReadAt(p []byte, offset int64) (n int, err error) {
	if offset < s.stored {
		if n, err = s.file.ReadAt(p[:min(int64(len(p)), s.stored-offset)], offset); err != nil || n == len(p) {
			return n, err
		}
	}
	more, err := bytes.NewReader(s.rest).ReadAt(p[n:], offset+int64(n)-s.stored)
	return n + more, err
}

// WriteTo copies all that has been written to w.
func (s *Spool) WriteTo(w io.Writer) (int64, error) {
	if s.stored == 0 {
		return bytes.NewReader(s.rest).WriteTo(w)
	}
	return io.Copy(w, s.Text())
}

// Discard frees the file, if there is one.
func (s *Spool) Discard() {
	if s.file != nil {
		_, _ = s.file.Close(), os.Remove(s.file.Name())
	}
}
