package layout

// nearby is the most lines apart that two tokens of one column may be.
const nearby = 8

// A cell is a token with a space before it, as it was printed.
type cell struct {
	index, line, column, depth int32
}

func (s *sheet) noteCell(i int) {
	if s.tokens[i].is(outside) && s.spaceBefore(i) == "" {
		return
	}
	s.cells = append(s.cells, cell{int32(i), int32(s.lines), int32(s.column), int32(s.depth)})
}

// dropStrayPads makes a plain gap of each pad that has lined nothing up, and
// reports whether there was one. That moves other tokens, so the paragraph must
// be printed again. After a few tries, all pads go.
func (s *sheet) dropStrayPads(try int) (dropped bool) {
	const tries = 6
	var useful map[int32]bool
	if try < tries {
		useful = s.linedUp()
	}
	keeps := s.style.keepsPads && s.habits.indented
	for i := 1; i < len(s.tokens); i++ {
		if t := &s.tokens[i]; t.gap == pad && !remarks.Has(t.kind) && !useful[int32(i)] && (!keeps || s.tokens[i-1].isList()) {
			if t.gap, dropped = spaced, true; s.tokens[i-1].isList() && s.isNumber(i) {
				t.gap = touching
			}
		}
	}
	return dropped
}

// linedUp returns the padded tokens that start in the same column as another of
// their depth in a line nearby, and the numbers that end so.
func (s *sheet) linedUp() map[int32]bool {
	type edge struct {
		column, depth int32
		right         bool
	}
	useful, above := map[int32]bool{}, map[edge]cell{}
	meet := func(e edge, c cell) {
		if other, found := above[e]; found && c.line-other.line <= nearby {
			for _, i := range [...]int32{c.index, other.index} {
				if s.tokens[i].gap == pad {
					useful[i] = true
				}
			}
		}
		above[e] = c
	}
	for _, c := range s.cells {
		i := int(c.index)
		if !s.tokens[i-1].isList() {
			meet(edge{c.column, c.depth, false}, c)
		}
		if s.isNumber(i) {
			meet(edge{c.column + int32(s.tokens[i].width), c.depth, true}, c)
		}
	}
	return useful
}
