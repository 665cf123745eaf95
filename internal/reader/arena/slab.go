package arena

import "github.com/sexprc/sexprc/internal/reader/bulk"

// A Slab hands out its nodes from the last to the first.
type Slab[T any] struct {
	nodes  []T
	left   int
	total  int // counts the nodes of this slab and those since the last cut
	spares *spare[T]
}

// A spare is a slab made ahead of need. Spares are linked because a slice for
// each kind of node would take ReadSexpr past 2 KB.
type spare[T any] struct {
	nodes []T
	next  *spare[T]
}

// Next returns a node that the caller must fill in whole.
func (s *Slab[T]) Next() *T {
	if s.left--; s.left < 0 {
		s.grow()
	}
	return &s.nodes[s.left]
}

// Take returns so many nodes in a row, which the caller must fill in whole.
func (s *Slab[T]) Take(n int) []T {
	if n > s.left && n <= len(s.nodes)/4+1 {
		s.grow()
		s.left++
	}
	if n > s.left || n == 0 {
		return make([]T, n)
	}
	s.left -= n
	return s.nodes[s.left : s.left+n : s.left+n]
}

func (s *Slab[T]) rewind() { s.left = len(s.nodes) }

func (s *Slab[T]) cut() { *s = Slab[T]{spares: s.spares} }

// recycle makes one slab of several, with some room to spare.
func (s *Slab[T]) recycle() {
	if used := s.total - s.left; s.total > len(s.nodes) {
		s.nodes = bulk.Make[T](used + used/8)
	}
	s.total, s.left = len(s.nodes), len(s.nodes)
}

// spent returns the bytes handed out since the last cut.
func (s *Slab[T]) spent() int { return (s.total - s.left) * bulk.SizeOf[T]() }

// stock tops up the spares to a number of bytes.
func (s *Slab[T]) stock(bytes int) {
	for link := &s.spares; bytes >= bulk.Size; bytes -= bulk.Size {
		if *link == nil {
			*link = &spare[T]{nodes: bulk.Make[T](bulk.Size / bulk.SizeOf[T]())}
		}
		link = &(*link).next
	}
}

// grow starts a new slab. The first is tiny, for the sake of one short datum,
// and a long run of them leads to bulk.
func (s *Slab[T]) grow() {
	const small = 16 << 10
	switch size := bulk.SizeOf[T](); {
	case s.spares != nil:
		s.nodes, s.spares = s.spares.nodes, s.spares.next
	case s.total*size > bulk.Size/2:
		s.nodes = bulk.Make[T](bulk.Size / size)
	default:
		s.nodes = make([]T, min(s.total/2+2, small/size-1))
	}
	s.left, s.total = len(s.nodes)-1, s.total+len(s.nodes)
}

// Add returns a copy of node.
func (s *Slab[T]) Add(node T) *T {
	p := s.Next()
	*p = node
	return p
}
