package source

import (
	"sort"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// A modeSwitch is the mode from an offset on.
type modeSwitch struct {
	offset int
	mode   dialect.Mode
}

// Obey records a directive, such as #!fold-case, that stands at an offset.
func (w *Window) Obey(offset int, directive string) {
	if w.switchesBefore(offset) < len(w.switches) {
		return // this text is being read again
	}
	for _, known := range w.Config.Dialect.Directives {
		before := w.Mode(offset)
		if after := before&^known.Off | known.On; after != before && strings.EqualFold(known.Text, directive) {
			w.switches = append(w.switches, modeSwitch{offset, after})
		}
	}
}

// Mode returns the mode that is in force at an offset.
func (w *Window) Mode(offset int) dialect.Mode {
	if n := w.switchesBefore(offset); n > 0 {
		return w.switches[n-1].mode
	}
	return 0
}

func (w *Window) switchesBefore(offset int) int {
	return sort.Search(len(w.switches), func(i int) bool { return w.switches[i].offset >= offset })
}

// Mode returns the mode that is in force where r starts.
func (r Range) Mode() dialect.Mode {
	if r.anchor == nil || len(r.anchor.switches) == 0 {
		return 0
	}
	start, _ := r.Offsets()
	return r.anchor.Mode(start)
}
