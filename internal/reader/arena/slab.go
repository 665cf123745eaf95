package arena

import "github.com/sexprc/sexprc/internal/reader/bulk"

// A Slab hands out its nodes from the last to the first.
type Slab[T any] struct {
	nodes  []T
	left   int
	total  int // counts the nodes of this slab and those since the last cut
	spares *spare[T]
	// coming brings a slab that another core is paging in.
	coming chan []T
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
	case s.total*size > 16*bulk.Size:
		s.nodes = s.takeComing()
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

// takeComing returns a large slab, and has the next one paged in meanwhile. For
// a large datum, that takes the system as long as filling it takes the reader.
func (s *Slab[T]) takeComing() []T {
	order := func(into chan<- []T) { into <- bulk.MakeResident[T](8 * bulk.Size / bulk.SizeOf[T]()) }
	if s.coming == nil {
		s.coming = make(chan []T, 1)
		order(s.coming)
	}
	nodes := <-s.coming
	go order(s.coming)
	return nodes
}
