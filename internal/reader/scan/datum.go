package scan

// The parser tells the scanner where each top-level datum starts and ends, so
// that the scanner knows what text to keep and how much is too much.

// Between tells the scanner that a datum has ended at an offset, and that the
// text before it may go.
func (s *Scanner) Between(offset int) {
	s.In.Begin()
	s.Kind, s.origin, s.budget = None, -1, s.In.Config.MaxDatumSize
	s.patches, s.nextPatch = nil, 0
	s.Seek(offset)
}

// Begin tells the scanner that the latest token starts a datum, which may take
// so many bytes.
func (s *Scanner) Begin(budget int) {
	s.origin, s.budget = s.Start, budget
	if s.End-s.Start > budget {
		s.Halted = OverBudget
	}
	s.Seek(s.End)
}

// Origin returns where the current datum starts, or -1 between data.
func (s *Scanner) Origin() int { return s.origin }

// Restart goes back to the start of the current datum.
func (s *Scanner) Restart(budget int) {
	s.Kind, s.Halted, s.budget, s.nextPatch = None, Running, budget, 0
	s.Seek(s.origin)
}

// RefuseDepth halts at the latest token, which nests too deep.
func (s *Scanner) RefuseDepth() {
	s.Halted, s.HaltedAt, s.text = TooDeep, s.Start, ""
}
