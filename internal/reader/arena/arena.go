// Package arena is the memory of the nodes that are read.
package arena

import "github.com/sexprc/sexprc/ast"

// An Arena hands out the common kinds of node from slabs, which costs far less
// than an allocation for each.
type Arena struct {
	Pairs   Slab[ast.Pair]
	Symbols Slab[ast.Symbol]
	Strings Slab[ast.String]
	Ints    Slab[ast.Int]
	Floats  Slab[ast.Float]
	Bools   Slab[ast.Bool]
	Nils    Slab[ast.Nil]
	rare    *Rare

	// Served counts the bytes of source since the last cut, and Generation is
	// how many may share their slabs.
	Served, Generation int
	// stocked is the offset in the source that the spare slabs are meant to reach.
	stocked int
}

// Rare holds the slabs for nodes that are common in only some dialects.
type Rare struct {
	Keywords  Slab[ast.Keyword]
	Verbatims Slab[ast.Verbatim]
	Vectors   Slab[ast.Vector]
	Marks     Slab[ast.Marked]
	Items     Slab[ast.Sexpr]
}

// Rare returns those slabs, which cost nothing until they are asked for.
func (a *Arena) Rare() *Rare {
	if a.rare == nil {
		a.rare = new(Rare)
	}
	return a.rare
}

// A supply is a slab of any kind of node.
type supply interface {
	cut()
	recycle()
	spent() int
	stock(bytes int)
}

func (a *Arena) supplies() []supply {
	all := []supply{&a.Pairs, &a.Symbols, &a.Strings, &a.Ints, &a.Floats, &a.Bools, &a.Nils}
	if r := a.rare; r != nil {
		all = append(all, &r.Keywords, &r.Verbatims, &r.Vectors, &r.Marks, &r.Items)
	}
	return all
}

// Cut starts on fresh slabs, now and then. Nodes in one slab point into the
// next, so without a cut one datum that is kept would keep every later one.
func (a *Arena) Cut() {
	if a.Served >= a.Generation {
		a.Served = 0
		for _, s := range a.supplies() {
			s.cut()
		}
	}
}

// Stock makes the slabs for the source that is left, at the rate of use since
// the last cut. A heap that grows slab by slab has its nodes marked again each
// time it doubles; this way it grows while there is little to mark.
func (a *Arena) Stock(read, left int) {
	const (
		sample = 64 << 10
		// These bound the waste if the rest is unlike the start.
		horizon    = 16 << 20
		maxPerByte = 16
	)
	if a.Served < sample || read < a.stocked {
		return
	}
	ahead := min(left, horizon)
	a.stocked = read + ahead
	spent := 0
	for _, s := range a.supplies() {
		spent += s.spent()
	}
	scale := float64(ahead) / float64(max(a.Served, spent/maxPerByte))
	for _, s := range a.supplies() {
		s.stock(int(float64(s.spent()) * scale))
	}
}

// Recycle is like Rewind, for a batch of data that later ones will be like.
func (a *Arena) Recycle() {
	for _, s := range a.supplies() {
		s.recycle()
	}
}

// Rewind lets later nodes overwrite the earlier ones. It runs for every datum,
// too often to go through supplies.
func (a *Arena) Rewind() {
	a.Pairs.rewind()
	a.Symbols.rewind()
	a.Strings.rewind()
	a.Ints.rewind()
	a.Floats.rewind()
	a.Bools.rewind()
	a.Nils.rewind()
	if r := a.rare; r != nil {
		r.Keywords.rewind()
		r.Verbatims.rewind()
		r.Vectors.rewind()
		r.Marks.rewind()
		r.Items.rewind()
	}
}
