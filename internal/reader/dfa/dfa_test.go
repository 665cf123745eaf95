package dfa

import (
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2/lexer"
)

func TestRefusesRulesByName(t *testing.T) {
	other := lexer.Rule{Name: "Other", Pattern: `(?s:.)`}
	for want, rules := range map[string][]lexer.Rule{
		"anchors":           {{Name: "Word", Pattern: `a\b`}, other},
		"Include":           {lexer.Include("Root"), other},
		"backtracking":      {{Name: "Quoted", Pattern: `"a*"`}, other},
		"too large":         {{Name: "Word", Pattern: `[ab]*a[ab]{20}`}, {Name: "Letters", Pattern: `[ab]+`}, other},
		"each character":    {{Name: "Letter", Pattern: `a`}},
		"cannot push state": {{Name: "Open", Pattern: `a`, Action: lexer.Push("Nowhere")}, other},
	} {
		if _, err := Build(lexer.Rules{"Root": rules}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
