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

	// served counts the bytes of source since the last cut, and generation is
	// how many may share their slabs.
	served, generation int
}

// cut starts on fresh slabs, now and then. Nodes in one slab point into the
// next, so without a cut one datum that is kept would keep every later one.
func (a *arena) cut() {
	if a.served >= a.generation {
		*a = arena{generation: a.generation}
	}
}

// rewind lets later nodes overwrite the earlier ones.
func (a *arena) rewind() {
	a.pairs.rewind()
	a.symbols.rewind()
	a.strings.rewind()
	a.ints.rewind()
	a.floats.rewind()
	a.bools.rewind()
	a.nils.rewind()
}

// A slab hands out its nodes from the last to the first.
type slab[T any] struct {
	nodes []T
	left  int
	total int // counts the nodes of this slab and those before
}

// next returns a node that the caller must fill in whole.
func (s *slab[T]) next() *T {
	if s.left--; s.left < 0 {
		s.grow()
	}
	return &s.nodes[s.left]
}

func (s *slab[T]) rewind() { s.left = len(s.nodes) }

// grow starts a new slab. The first is tiny, for the sake of one short datum,
// and a long run of them leads to bulk.
func (s *slab[T]) grow() {
	const small = 16 << 10
	size := bulk.SizeOf[T]()
	length := min(s.total/2+2, small/size-1)
	if s.total*size > bulk.Size/2 {
		length = bulk.Size / size
	}
	s.nodes, s.left, s.total = bulk.Make[T](length), length-1, s.total+length
}

func (s *slab[T]) add(node T) *T {
	p := s.next()
	*p = node
	return p
}
