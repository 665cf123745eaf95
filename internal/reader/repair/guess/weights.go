package guess

import "math"

// An aspect is one of the things that make a reading more or less likely.
type aspect uint8

const (
	ofColumn aspect = iota
	ofBreak
	ofCloser
	ofLength
	ofClass
	ofWord

	// The rest are rarities, which cost their weight.

	// malformed is what the grammar refuses. It may be another mistake.
	malformed
	// glued is two items with no space between them, and gaping is a space after
	// an opener or a mark.
	glued
	gaping
	// mistake is any place that is edited. The others are added to it, and say how
	// much rarer each is than a closer too few or too many at the end of a line.
	mistake
	lostInside
	// surplusAlone is a surplus closer that follows no other.
	surplusAlone
	// surplusLine is one that starts a line.
	surplusLine
	lostOpener
	surplusOpener
	aspects
)

// The aspects overlap, so each counts for less or more than its probability says.
var weights = [aspects]float64{
	ofColumn: 1.6, ofBreak: .9, ofCloser: .5, ofLength: 1, ofClass: .85, ofWord: .6,
	malformed: 14, glued: 5, gaping: 6,
	mistake: 2, lostInside: 2.5, surplusAlone: 5, surplusLine: 3.5, lostOpener: 2.5, surplusOpener: 9,
}

// That a kind of mistake is rare is little reason to be sure that it was not made.
// benefits holds the part of each weight that counts only in choosing.
var benefits = [aspects]float64{lostInside: 1.25, surplusAlone: 1.5, lostOpener: 1.6, surplusOpener: 1.5}

// weigh adds what an aspect of some probability costs.
func (r *reading) weigh(a aspect, p float64) { r.charge(a, -math.Log(p)) }

// note adds what a rarity costs, if it is so.
func (r *reading) note(a aspect, so bool) {
	if so {
		r.charge(a, 1)
	}
}

func (r *reading) charge(a aspect, times float64) {
	cost := weights[a] * times
	if r.cost, r.benefit = r.cost+cost, r.benefit+benefits[a]; a <= ofCloser {
		r.indentation += cost
	}
}
