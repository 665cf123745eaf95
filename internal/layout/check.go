package layout

import (
	"errors"
	"unsafe"

	"github.com/sexprc/sexprc/internal/reader/scan"
)

// check scans what has been printed, and fails unless it holds the very tokens
// of the paragraph.
func (p *printer) check() error {
	if p.trusted {
		return nil
	}
	out := unsafe.String(unsafe.SliceData(p.out), len(p.out)) // p.out is not written to meanwhile
	if out == p.source() {
		return nil
	}
	s := scan.Over(p.dialect, out)
	same := true
	for i := 1; i < len(p.tokens) && same; i++ {
		if kind := p.tokens[i].kind; kind != page && kind != scan.EOF {
			s.Next()
			same = (s.Kind == kind || kind == stray) && trimmed(kind, s.Text()) == p.textOf(i)
		}
	}
	if s.Next(); !same || s.Kind != scan.EOF {
		return errors.New(p.config.Filename + ": formatting would change the data; this is a bug in sexprc")
	}
	return nil
}
