// Package diff finds what changed between two versions of a file, by structure.
//
// It pairs each datum of the old version with at most one of the new, from the
// top down. Hashes and likeness only guide that: whatever is paired is compared
// in full, and whatever is not is reported. So a poor guess makes a longer
// report, and never a wrong one.
package diff

import (
	"cmp"
	"sync"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
)

// A Kind is a kind of change.
type Kind string

// The kinds.
const (
	Insert  Kind = "insert"
	Delete  Kind = "delete"
	Replace Kind = "change"
	Move    Kind = "move"
)

// A Change is one difference. See edit.Change for its fields.
type Change struct {
	Kind             Kind
	Path             string
	Old, New         lexer.Span
	OldKept, NewKept []lexer.Span
	Comment          bool

	// offset is where it is in the new text, even if it is a deletion.
	offset int
	// parent is the datum around New, for a replacement.
	parent lexer.Span
}

// A Text is the contents of a file, and the options for reading it.
type Text struct {
	Contents string
	Options  []grammar.Option
}

// A Result holds the changes, in the order of the new text.
type Result struct {
	Changes []Change
	// Unread holds the patterns to ignore that the new text's dialect cannot read,
	// and WhyUnread the first one's mistake.
	Unread    []string
	WhyUnread error

	old, new *tree
}

// HasLooseWords reports whether either text has an atom outside all brackets, as prose has.
func (r *Result) HasLooseWords() bool {
	for _, t := range []*tree{r.old, r.new} {
		for n := range t.children(root) {
			if t.shape(n) == "" {
				return true
			}
		}
	}
	return false
}

// Compare fails if either text has a mistake.
func Compare(old, next Text) (*Result, error) {
	var m matcher
	var errOld, errNew error
	var both sync.WaitGroup
	both.Go(func() { m.old, errOld = readTree(old) })
	m.new, errNew = readTree(next)
	if both.Wait(); errOld != nil || errNew != nil {
		return nil, cmp.Or(errOld, errNew)
	}
	m.effort = effortPerNode * (len(m.old.nodes) + len(m.new.nodes) + 1000)
	m.enter(root, root)
	m.findMoves()
	m.pairLeftovers()
	return &Result{Changes: m.report(), Unread: m.new.unread, WhyUnread: m.new.whyUnread, old: m.old, new: m.new}, nil
}
