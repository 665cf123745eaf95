package layout

import "github.com/sexprc/sexprc/internal/reader/scan"

// pageIn returns the index of a form feed that starts a line, or -1.
func (o *outliner) pageIn(space string) int {
	for i := range len(space) {
		if space[i] != '\f' {
			continue
		}
		if (i > 0 && (space[i-1] == '\n' || space[i-1] == '\r')) || (i == 0 && o.tokens[len(o.tokens)-1].kind == scan.None) {
			return i
		}
	}
	return -1
}

// addPage adds the pages from an offset on, and then the token after them.
func (o *outliner) addPage(at int, kind scan.Kind, start, end int) error {
	for {
		origin := o.origin
		if err := o.add(page, at, at+1); err != nil {
			return err
		}
		moved := o.origin - origin
		at, start, end = at+1-moved, start-moved, end-moved
		further := o.pageIn(o.text[at:start])
		if further < 0 {
			return o.add(kind, start, end)
		}
		at += further
	}
}
