package format

import (
	"strings"

	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// lineEndOf returns the commonest line end in text. Those inside tokens count
// only if there are no others: they are never rewritten, so they could outvote
// the rest the next time.
func lineEndOf(text string, d *dialect.Syntax) string {
	if !strings.Contains(text, "\r") {
		return "\n"
	}
	var ends lineEnds
	done := 0
	for token := range scan.Over(d, text).All() {
		ends.count(text[done:token.Start])
		done = token.End
	}
	ends.count(text[done:])
	if ends == (lineEnds{}) {
		ends.count(text)
	}
	return ends.commonest()
}

type lineEnds struct{ feeds, both, returns int }

func (e *lineEnds) count(text string) {
	both := strings.Count(text, "\r\n")
	e.feeds += strings.Count(text, "\n") - both
	e.both += both
	e.returns += strings.Count(text, "\r") - both
}

func (e *lineEnds) commonest() string {
	switch {
	case e.feeds >= max(e.both, e.returns):
		return "\n"
	case e.both >= e.returns:
		return "\r\n"
	}
	return "\r"
}
