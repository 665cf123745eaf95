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

// weigh adds what an aspect of some probability costs.
func (r *reading) weigh(a aspect, p float64) { r.charge(a, -math.Log(p)) }

// note adds what a rarity costs, if it is so.
func (r *reading) note(a aspect, so bool) {
	if so {
		r.charge(a, 1)
	}
}

func (r *reading) charge(a aspect, times float64) {
	cost := tuned.Weights[a] * times
	if r.cost, r.benefit = r.cost+cost, r.benefit+tuned.Benefits[a]; a <= ofCloser {
		r.indentation += cost
	}
}
