package lower

import (
	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/bulk"
)

// An arena hands out the common kinds of node from slabs, which costs far less
// than an allocation for each.
type arena struct {
	pairs   slab[ast.Pair]
	symbols slab[ast.Symbol]
	strings slab[ast.String]
	ints    slab[ast.Int]
	floats  slab[ast.Float]
	bools   slab[ast.Bool]
	nils    slab[ast.Nil]

	// served counts the bytes of source since the last cut.
	served int
}

// cutAfter counts a finished datum, and now and then starts on fresh slabs.
// Nodes in one slab point into the next, so without a cut one datum that is
// kept would keep every later one.
func (a *arena) cutAfter(size, generation int) bool {
	if a.served += size; a.served < generation {
		return false
	}
	*a = arena{}
	return true
}

// rewind lets later nodes overwrite the earlier ones.
func (a *arena) rewind() {
	a.pairs.used, a.symbols.used, a.strings.used = 0, 0, 0
	a.ints.used, a.floats.used, a.bools.used, a.nils.used = 0, 0, 0, 0
}

type slab[T any] struct {
	nodes []T
	used  int
	total int // of the slabs before
}

func (s *slab[T]) add(node T) *T {
	if s.used == len(s.nodes) {
		s.grow(1)
	}
	p := &s.nodes[s.used]
	*p = node
	s.used++
	return p
}

// take returns n nodes in a row, which the caller must fill in whole.
func (s *slab[T]) take(n int) []T {
	if s.used+n > len(s.nodes) {
		s.grow(n)
	}
	s.used += n
	return s.nodes[s.used-n : s.used]
}

// grow starts a new slab. The first is tiny, for the sake of one short datum,
// and a long run of them leads to huge ones.
func (s *slab[T]) grow(n int) {
	const small, longRun = 32 << 10, 256 << 10
	size := bulk.SizeOf[T]()
	length := min(2*len(s.nodes)+3, small/size-1)
	if s.total += len(s.nodes); s.total*size > longRun {
		length = bulk.Size / size
	}
	s.nodes, s.used = bulk.Make[T](max(n, length)), 0
}
