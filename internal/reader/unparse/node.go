package unparse

import (
	"reflect"

	"github.com/sexprc/sexprc/internal/reader/bind"
	"github.com/sexprc/sexprc/internal/reader/descent"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

// A node prints one value of a production. It plans its own steps before it
// takes them, so that a wrong way through its tags costs no child's time.
type node struct {
	*search
	*production
	value reflect.Value
	place *place
	depth int

	plan
	// done counts the steps that have been taken.
	done int
	// doubted says that a text has been refused, so that a child's may be at fault.
	started, doubted bool
}

// A step is a word, a child or a question to the parser.
type step struct {
	word *descent.Word
	// test is told whether no words have come since the step since.
	test  func(p *descent.Parser, empty bool) bool
	since int
	child *child
	// field is the one that the step is about, or -1.
	field int
	// before is the number of words before the step was taken.
	before int
}

type child struct {
	*production
	value reflect.Value
	place *place
	// node is kept for as long as its other texts may be wanted.
	node *node
}

// lead is how many steps a careful node plans ahead, and how far back it keeps its children.
const lead = 48

func (s *search) newNode(p *production, v reflect.Value, at *place, depth int) *node {
	if p.Form == tags.Datum {
		p = p.datum
	}
	var n *node
	if last := len(s.spares) - 1; last >= 0 {
		n, s.spares = s.spares[last], s.spares[:last]
	} else {
		n = new(node)
	}
	empty := plan{steps: n.steps[:0], choices: n.choices[:0], cursors: n.cursors[:0], undo: n.undo[:0]}
	*n = node{search: s, production: p, value: v, place: at, depth: depth, plan: empty}
	if depth > s.deepest {
		s.hopeless = at.errorf("the tree holds itself, or is nested too deep")
	}
	for i := range p.fields {
		n.cursors = append(n.cursors, newCursor(&p.fields[i], bind.FieldAt(v, p.fields[i].Path)))
	}
	switch {
	case p.Form == tags.Tagged:
		n.goals = n.goalFor(p.body, nil)
	case p.Form == tags.Union && p.rule.Custom == nil:
		n.goals = &goal{kind: pickMember}
	default:
		n.goals = &goal{kind: spellOwn}
	}
	return n
}

// next puts a text for the node before the words, in place of the one that it
// gave last. It reports whether there was another.
func (n *node) next() bool {
	ok := !n.started
	for n.started, n.doubted = true, n.started; ok || n.backtrack(); {
		for ok = n.hopeless == nil; ok && (n.goals != nil || n.done < len(n.steps)); {
			if n.goals != nil && (n.thoroughness == hasty || len(n.steps)-n.done < lead) {
				ok = n.pursue(n.goals, 0)
			} else if ok = n.take(); !ok && n.thoroughness == hasty {
				return false
			}
		}
		if ok {
			return true
		}
	}
	if n.thoroughness == hasty && n.hopeless == nil {
		n.hopeless = n.failure.explain(n)
	}
	return false
}

// take takes the next step. If that fails, so would any later choice.
func (n *node) take() (ok bool) {
	s := &n.steps[n.done]
	switch s.before = len(n.words); {
	case n.spent():
	case s.word != nil:
		ok = n.prepend(s.word)
	case s.test != nil:
		empty := n.steps[s.since].before == s.before
		ok = n.Test(n.words, func(p *descent.Parser) bool { return s.test(p, empty) })
	default:
		s.child.node = n.newNode(s.child.production, s.child.value, s.child.place, n.depth+1)
		if ok = s.child.nextText(); n.thoroughness == hasty {
			s.child.node, n.spares = nil, append(n.spares, s.child.node)
		}
	}
	if ok {
		if n.done++; n.done > lead && n.steps[n.done-lead].child != nil {
			n.steps[n.done-lead].child.node = nil
		}
		return true
	}
	if n.stuck == nil && len(n.words) == n.furthest {
		n.stuck = n.latestPlace()
	}
	for n.doubted = true; len(n.choices) > 0 && n.choices[len(n.choices)-1].steps > n.done; {
		n.choices = n.choices[:len(n.choices)-1]
	}
	n.truncate(s.before)
	return false
}

// nextText has a child give another text, if it is still there to be asked.
func (c *child) nextText() bool { return c.node != nil && c.node.next() }

// latestPlace returns the field whose text is nearest to the present step.
func (n *node) latestPlace() *place {
	for i := n.done; i >= 0; i-- {
		if s := n.steps[i]; s.child != nil {
			return s.child.place
		} else if s.field >= 0 {
			return n.place.field(n.fields[s.field].name)
		}
	}
	return n.place
}

// backtrack goes back to the latest choice that has another way, and takes that.
func (n *node) backtrack() bool {
	for len(n.choices) > 0 && !n.spent() {
		c := n.choices[len(n.choices)-1]
		n.choices = n.choices[:len(n.choices)-1]
		if n.restore(c); c.steps < n.done {
			n.truncate(n.steps[:n.done][c.steps].before)
			n.done = c.steps
		}
		if c.way != otherText {
			if n.pursue(c.goal, c.way) {
				return true
			}
		} else if n.doubted && n.done == c.steps && n.steps[c.steps-1].child.nextText() {
			n.goals, n.choices = c.goal, append(n.choices, c)
			return true
		}
	}
	return false
}
