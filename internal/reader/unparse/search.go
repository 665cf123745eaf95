package unparse

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/reader/descent"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// A search is one try at printing a tree.
type search struct {
	*Printer
	*descent.Probe
	dialect      *dialect.Syntax
	thoroughness thoroughness
	// found remembers the words for terminals, and spares holds nodes to use again.
	spares []*node
	found  map[request][]*descent.Word

	// words is the text so far, from its end. closers holds for each the index of
	// the word that closes the list around its start, or -1.
	words   []*descent.Word
	closers []int

	// furthest is the most words that the text has had, and wasted counts the
	// steps since. A search that gets no further gives up.
	furthest, wasted int
	// stuck is where the parser first disagreed, that far into the text.
	stuck *place
	// hopeless is set if a node has no text in any surroundings.
	hopeless error
}

func (p *Printer) newSearch(probe *descent.Probe, level thoroughness) *search {
	return &search{Printer: p, Probe: probe, dialect: p.config.Dialect, thoroughness: level, found: map[request][]*descent.Word{}}
}

// run returns the first text for root that passes a check.
func (s *search) run(root *node, check func(string) error) (_ string, err error) {
	for root.next() {
		if s.closer() < 0 {
			text := s.text()
			refusal := check(text)
			if refusal == nil {
				return text, nil
			}
			err = cmp.Or(err, refusal)
		}
		if s.wasted += len(s.words); s.thoroughness == hasty {
			break
		}
	}
	return "", cmp.Or(s.hopeless, err, cmp.Or(s.stuck, root.place).errorf(misread))
}

// spent counts a step, and reports whether the search is over.
func (s *search) spent() bool {
	const patience = 20_000
	s.wasted++
	return s.hopeless != nil || s.wasted > patience+min(4*s.furthest, 4*patience)
}

func (s *search) closer() int {
	if len(s.words) == 0 {
		return -1
	}
	return s.closers[len(s.closers)-1]
}

// prepend puts a word before the text, unless that could never be well formed.
func (s *search) prepend(w *descent.Word) bool {
	closer := s.closer()
	switch {
	case scan.Closers.Has(w.Kind):
		closer = len(s.words)
	case scan.Openers.Has(w.Kind):
		if closer < 0 || s.words[closer].Kind != w.Kind.Closer() {
			return false
		}
		if closer--; closer >= 0 {
			closer = s.closers[closer]
		}
	case (scan.Prefixes | scan.Dots).Has(w.Kind) && closer == len(s.words)-1:
		return false
	}
	s.words, s.closers = append(s.words, w), append(s.closers, closer)
	if len(s.words) > s.furthest {
		s.furthest, s.wasted, s.stuck = len(s.words), 0, nil
	}
	return true
}

func (s *search) truncate(count int) { s.words, s.closers = s.words[:count], s.closers[:count] }

// text joins the words. It leaves the lines to the layout.
func (s *search) text() string {
	var text strings.Builder
	for i, w := range slices.Backward(s.words) {
		switch text.WriteString(w.Spelling); {
		case i == 0, w.Kind == scan.HereString:
			text.WriteByte('\n')
		case !s.mayTouch(w, s.words[i-1]):
			text.WriteByte(' ')
		}
	}
	return text.String()
}

func (s *search) mayTouch(w, next *descent.Word) bool {
	first, _ := utf8.DecodeRuneInString(next.Spelling)
	marks := scan.Prefixes.Has(w.Kind) && !s.dialect.SpacesMark(w.Spelling)
	return (marks || scan.Openers.Has(w.Kind) || scan.Closers.Has(next.Kind)) && !scan.Joins(s.dialect, w.Spelling, first)
}
