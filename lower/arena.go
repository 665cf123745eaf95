package lower

import "github.com/sexprc/sexprc/ast"

// An arena hands out the common kinds of node from slabs, which costs far less
// than an allocation for each.
type arena struct {
	pairs    slab[ast.Pair]
	symbols  slab[ast.Symbol]
	keywords slab[ast.Keyword]
	strings  slab[ast.String]
	ints     slab[ast.Int]
	floats   slab[ast.Float]
	bools    slab[ast.Bool]
	nils     slab[ast.Nil]

	// served counts the bytes of source since the last cut, and generation is
	// how many may share their slabs.
	served, generation int
	// stocked is the offset in the source that the spare slabs are meant to reach.
	stocked int
}

// A supply is a slab of any kind of node.
type supply interface {
	cut()
	spent() int
	stock(bytes int)
}

func (a *arena) supplies() []supply {
	return []supply{&a.pairs, &a.symbols, &a.keywords, &a.strings, &a.ints, &a.floats, &a.bools, &a.nils}
}

// cut starts on fresh slabs, now and then. Nodes in one slab point into the
// next, so without a cut one datum that is kept would keep every later one.
func (a *arena) cut() {
	if a.served >= a.generation {
		a.served = 0
		for _, s := range a.supplies() {
			s.cut()
		}
	}
}

// stock makes the slabs for the source that is left, at the rate of use since
// the last cut. A heap that grows slab by slab has its nodes marked again each
// time it doubles; this way it grows while there is little to mark.
func (a *arena) stock(read, left int) {
	const (
		sample = 64 << 10
		// These bound the waste if the rest is unlike the start.
		horizon    = 16 << 20
		maxPerByte = 16
	)
	if a.served < sample || read < a.stocked {
		return
	}
	ahead := min(left, horizon)
	a.stocked = read + ahead
	spent := 0
	for _, s := range a.supplies() {
		spent += s.spent()
	}
	scale := float64(ahead) / float64(max(a.served, spent/maxPerByte))
	for _, s := range a.supplies() {
		s.stock(int(float64(s.spent()) * scale))
	}
}

// rewind lets later nodes overwrite the earlier ones. It runs for every datum,
// too often to go through supplies.
func (a *arena) rewind() {
	a.pairs.rewind()
	a.symbols.rewind()
	a.keywords.rewind()
	a.strings.rewind()
	a.ints.rewind()
	a.floats.rewind()
	a.bools.rewind()
	a.nils.rewind()
}
