package skim

// longestLane is a power of two, and more than any lane is cut to.
const longestLane = 4 << 10

// A lane is a few lines that a table steps through, on the guess that they
// start between tokens.
type lane struct {
	start, end int
	// text is a copy, so that one register reaches all lanes.
	text [longestLane]byte

	last  entry
	count uint
	found [longestLane]token
}

func (l *lane) open(text string, start, end int) {
	l.start, l.end = start, end
	copy(l.text[:], text[start:end])
}

func (l *lane) length() int { return l.end - l.start }

// step takes one byte, with no branch: a token is always stored, and stays only
// if the count moves past it.
func (l *lane) step(t *table, at int, e entry, count uint) (entry, uint) {
	e = entry(t.entries[e.state()+entry(l.text[at])])
	count %= longestLane
	l.found[count] = token(e)
	return e, count + uint(e&kept)
}

// run steps through three lanes in one loop. Each step waits for the one before
// it, so the processor can take three in the time of one.
func (t *table) run(lanes *[3]lane) {
	a, b, c := &lanes[0], &lanes[1], &lanes[2]
	x, y, z := start, start, start
	var i, j, k uint
	shortest := min(a.length(), b.length(), c.length()) & (longestLane - 1)
	for at := range shortest {
		x, i = a.step(t, at, x, i)
		y, j = b.step(t, at, y, j)
		z, k = c.step(t, at, z, k)
	}
	a.finish(t, shortest, x, i)
	b.finish(t, shortest, y, j)
	c.finish(t, shortest, z, k)
}

func (l *lane) finish(t *table, from int, e entry, count uint) {
	for at := from; at < l.length(); at++ {
		e, count = l.step(t, at, e, count)
	}
	l.last, l.count = e, count
}
