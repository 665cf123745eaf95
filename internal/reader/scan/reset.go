package scan

// Reset starts a scanner from [Over] on another text, which saves making a new one.
func (s *Scanner) Reset(text string) {
	s.In.Text, s.In.Config.MaxDatumSize = text, len(text)
	s.Token, s.Halted, s.budget = Token{}, Running, len(text)
	s.Seek(0)
}
