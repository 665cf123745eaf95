package unparse

import (
	"cmp"
	"slices"

	"github.com/sexprc/sexprc/internal/reader/descent"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

// A plan is a way through the tags of a node, as far as it is known. Its stacks
// are not Go's, since a repetition may have a million turns.
type plan struct {
	goals   *goal
	steps   []step
	choices []choice
	cursors []fieldCursor
	// undo holds what the cursors were before each change, and printed counts
	// the changes that took something out of one.
	undo    []change
	printed int
	// best is the most that printed has been.
	best    int
	failure failure
}

// A goal is what remains to be done: something for a part, and then the next goal.
type goal struct {
	kind goalKind
	*part
	// since and printed say how far the plan was when the part began.
	since, printed int
	// taken is the alternative of a choice, or the turns that a repetition has had.
	taken int
	// idle counts the turns that printed no field, and mustIdle says that this is one.
	idle     int
	mustIdle bool
	next     *goal
}

type goalKind uint8

const (
	begin      goalKind = iota // print the part
	repeat                     // print one more turn, or stop
	endTurn                    // see that the turn was of use
	endCapture                 // see what the words since would put in the field
	endFields                  // see that nothing is left in those that the part ends
	ask                        // ask the parser whether it would go the same way
	pickMember                 // print the value of a union
	askMembers                 // ask whether the parser would pick the same member
	spellOwn                   // print a value that the importer's code parses
)

// A choice is a goal with the next way to try for it, and the state of the plan before it.
type choice struct {
	goal                 *goal
	way                  int
	steps, undo, printed int
}

// otherText is the way of a choice that follows a child: the same plan, with the child's next text.
const otherText = -1

// mostIdle is the most turns of one repetition that may print no field.
const mostIdle = 2

func (n *node) restore(c choice) {
	for _, change := range slices.Backward(n.undo[c.undo:]) {
		n.cursors[change.field].state = change.before
	}
	n.steps, n.undo, n.printed = n.steps[:c.steps], n.undo[:c.undo], c.printed
}

// offer notes that g has a further way, if it has. It comes before any change to the plan.
func (n *node) offer(g *goal, way, ways int) (exists bool) {
	if way+1 < ways {
		n.choices = append(n.choices, choice{g, way + 1, len(n.steps), len(n.undo), n.printed})
	}
	return way < ways
}

func (n *node) goalFor(x *part, next *goal) *goal {
	if len(x.ends) > 0 {
		next = &goal{kind: endFields, part: x, next: next}
	}
	return &goal{kind: begin, part: x, next: next}
}

// then returns a goal for the end of the part that begins now.
func (n *node) then(kind goalKind, g *goal) *goal {
	end := *g
	end.kind, end.since, end.printed = kind, len(n.steps), n.printed
	return &end
}

// pursue tries one way for a goal.
func (n *node) pursue(g *goal, way int) bool {
	n.goals = g.next
	switch g.kind {
	case begin:
		return n.begin(g, way)
	case repeat:
		return n.repeat(g, way)
	case endTurn:
		return n.endTurn(g)
	case endCapture:
		return n.endCapture(g)
	case endFields:
		return !slices.ContainsFunc(g.ends, func(i int) bool { return n.cursors[i].pending() && !n.fail(i, leftOver) })
	case ask:
		n.ask(g.since, wouldChoose(g.part, g.taken))
		return true
	case pickMember:
		return n.pickMember()
	case askMembers:
		n.askMembers(g.taken)
		return true
	default:
		return n.spellOwn(g, way)
	}
}

func (n *node) begin(g *goal, way int) bool {
	switch g.Op {
	case tags.Take, tags.Not:
		return n.word(g, way)
	case tags.Child:
		return n.child(g)
	case tags.Keep:
		return n.beginCapture(g, way)
	case tags.Sequence:
		for _, x := range g.parts {
			n.goals = n.goalFor(x, n.goals)
		}
	case tags.Choice:
		n.offer(g, way, len(g.parts))
		end := n.then(ask, g)
		end.taken = n.alternatives(g.part)[way]
		n.goals = n.goalFor(g.parts[end.taken], end)
	case tags.Optional:
		if n.offer(g, way, 2); n.wants(g.parts[0]) == (way == 0) {
			n.goals = n.goalFor(g.parts[0], g.next)
		} else {
			n.ask(len(n.steps), wouldOmit(g.parts[0]))
		}
	case tags.ZeroOrMore, tags.OneOrMore:
		n.ask(len(n.steps), wouldStop(g.parts[0]))
		n.goals = n.then(repeat, g)
	case tags.NonEmpty:
		n.goals = n.goalFor(g.parts[0], n.then(ask, g))
	case tags.Ahead, tags.NotAhead:
		n.ask(len(n.steps), wouldMatch(g.part))
	}
	return true
}

// wants reports whether x may print something that is still to be printed.
func (n *node) wants(x *part) bool {
	if x.Op != tags.Keep && x.Op != tags.Child && x.field >= 0 {
		return n.cursors[x.field].wantsWord()
	}
	return slices.ContainsFunc(x.feeds, func(i int) bool { return n.cursors[i].pending() })
}

// alternatives returns those of a choice, the likeliest first. In a repetition
// that is the one whose value came last in the source, or else in the struct.
func (n *node) alternatives(x *part) []int {
	type rank struct{ alternative, offset, field int }
	ranks := make([]rank, len(x.parts))
	for i, alternative := range x.parts {
		ranks[i] = rank{i, -1, -1}
		for _, f := range alternative.feeds {
			if fc := &n.cursors[f]; fc.pending() && x.repeated {
				ranks[i] = rank{i, fc.offset(), f}
			} else if fc.pending() {
				ranks[i] = rank{alternative: i}
			}
		}
	}
	slices.SortStableFunc(ranks, func(a, b rank) int { return cmp.Or(b.offset-a.offset, b.field-a.field) })
	order := make([]int, len(ranks))
	for i, r := range ranks {
		order[i] = r.alternative
	}
	return order
}

// repeat tries a turn that prints a field, then to stop, and then a turn that prints none.
func (n *node) repeat(g *goal, way int) bool {
	const useful, stop, idle, only = 0, 1, 2, 3
	x, needed := g.parts[0], g.Op == tags.OneOrMore && g.taken == 0
	if way == useful && !n.wants(x) {
		way = stop
	}
	n.offer(g, way, only+1)
	switch way {
	case stop:
		return !needed
	case only: // a first turn that takes no word ends x+
		n.goals = n.goalFor(x, g.next)
		return needed
	}
	end := n.then(endTurn, g)
	end.mustIdle = way == idle
	n.goals = n.goalFor(x, end)
	return way == useful || g.idle < mostIdle
}

func (n *node) endTurn(g *goal) bool {
	if (n.printed == g.printed) != g.mustIdle || len(n.steps) == g.since {
		return false
	}
	n.ask(g.since, func(_ *descent.Parser, empty bool) bool { return !empty })
	again := n.then(repeat, g)
	if again.taken++; g.mustIdle {
		again.idle++
	}
	n.goals = again
	return true
}
