package scan

// Reset starts a scanner from [Over] on another text, which saves making a new one.
func (s *Scanner) Reset(text string) {
	in := s.In
	in.Text, in.Config.MaxDatumSize = text, len(text)
	*s = Scanner{}
	s.Init(in)
}
