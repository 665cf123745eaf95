package main

import (
	"strings"
	"testing"
)

func TestScreenSpellsOutControlsHoweverTheyAreSplit(t *testing.T) {
	const text = "λ\t👩\u200d💻\r\n\x1b[2J\u009b\x9b\u202e\x7fa\rb\r"
	const want = "λ\t👩\u200d💻\r\n<U+001B>[2J<U+009B><0x9B><U+202E><U+007F>a<U+000D>b<U+000D>"
	for cut := range len(text) {
		var shown strings.Builder
		s := screen{terminal: &shown}
		_, _ = s.Write([]byte(text[:cut]))
		_, _ = s.Write([]byte(text[cut:]))
		if s.flush(); shown.String() != want {
			t.Errorf("cut at %d: got %q, want %q", cut, shown.String(), want)
		}
	}
}
