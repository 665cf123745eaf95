package arena

// Slabs holds a slab for each production of a grammar, by its number.
type Slabs struct{ slabs []any }

// New returns a zero node of a production.
func New[T any](s *Slabs, production int) *T {
	for len(s.slabs) <= production {
		s.slabs = append(s.slabs, nil)
	}
	slab, ok := s.slabs[production].(*Slab[T])
	if !ok {
		slab = new(Slab[T])
		s.slabs[production] = slab
	}
	return slab.Next()
}
