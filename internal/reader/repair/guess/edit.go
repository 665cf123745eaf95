package guess

import (
	"slices"

	"github.com/sexprc/sexprc/internal/reader/scan"
)

// An Action is what an edit does with its bracket.
type Action uint8

// The actions.
const (
	Insert Action = iota
	Delete
)

// An Edit inserts or deletes one bracket.
type Edit struct {
	Action Action
	// Token is the bracket. One to insert is empty.
	scan.Token
	// Closes is the opener that an inserted closer closes.
	Closes scan.Token
	// OwnLine says that the token before it would take in any more of its line.
	OwnLine bool
}

// A Guess is the edits that mend one place. They are of one action, and all on
// openers or all on closers, with no other code between them.
type Guess struct {
	Edits []Edit
	// Sure says that any other reading is far less likely.
	Sure bool
	// Others holds the next best ways to mend the place, likeliest first.
	Others []Guess

	site site
}

// A step is an edit of a reading, and leads to the ones before it.
type step struct {
	Edit
	site   site
	before *step
}

// A site stands for all the edits that give the same data.
type site struct {
	// next is the index of the token after the run of brackets.
	next   int
	action Action
	opener bool
}

// edit adds an edit to r, which is of a rare kind if so is true.
func (r *reading) edit(e Edit, next int, kind aspect, so bool) {
	at := site{next, e.Action, scan.Openers.Has(e.Kind)}
	if r.edits == nil || r.edits.site != at {
		r.note(mistake, true)
		r.note(kind, so)
	}
	r.edits = &step{e, at, r.edits}
}

// guesses returns the edits of r, by their sites.
func (r *reading) guesses() (all []Guess) {
	for s := r.edits; s != nil; s = s.before {
		if len(all) == 0 || all[len(all)-1].site != s.site {
			all = append(all, Guess{site: s.site})
		}
		all[len(all)-1].Edits = append(all[len(all)-1].Edits, s.Edit)
	}
	for _, g := range all {
		slices.Reverse(g.Edits)
	}
	slices.Reverse(all)
	return all
}

// An effect is the same for guesses that give the same data.
type effect struct {
	site
	edits int
}

func (g Guess) effect() effect { return effect{g.site, len(g.Edits)} }

func effectsOf(all []Guess) map[effect]bool {
	effects := map[effect]bool{}
	for _, g := range all {
		effects[g.effect()] = true
	}
	return effects
}

// choose returns the edits of the first of some readings, which come cheapest first.
func choose(readings []reading) []Guess {
	const mostOthers, farBehind = 8, 14
	best, all := &readings[0], readings[0].guesses()
	for i := range all {
		all[i].Sure = true
	}
	chosen, offered := effectsOf(all), map[effect]bool{}
	for _, other := range readings[1:] {
		if other.cost > best.cost+farBehind {
			break
		}
		near := other.cost-max(other.benefit-best.benefit, 0) < best.cost+tuned.SureBy
		theirs := other.guesses()
		shared, asMany := effectsOf(theirs), len(theirs) == len(all)
		theirs = slices.DeleteFunc(theirs, func(g Guess) bool { return chosen[g.effect()] })
		for i := range all {
			g := &all[i]
			if shared[g.effect()] {
				continue
			}
			g.Sure = g.Sure && !near
			if asMany && len(theirs) == 1 && len(g.Others) < mostOthers && !offered[theirs[0].effect()] {
				g.Others, offered[theirs[0].effect()] = append(g.Others, theirs[0]), true
			}
		}
	}
	return all
}
