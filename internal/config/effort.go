package config

import "math"

// An Effort counts the work that goes into repairs, in steps of some ten
// nanoseconds. Readings that share one have one allowance between them.
type Effort struct{ spent int }

// Spend counts some steps.
func (e *Effort) Spend(steps int) { e.spent += steps }

// Left returns how many more steps a text of so many bytes may take. The
// allowance grows with the text, which keeps time linear.
func (e *Effort) Left(size int) int {
	const atFirst, forEachByte = 50_000_000, 30
	return atFirst + forEachByte*min(size, (math.MaxInt-atFirst)/forEachByte) - e.spent
}
