package dfa

import (
	"regexp"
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

func TestOutsideFindsAShortestText(t *testing.T) {
	for _, c := range []struct{ rule, pattern, want string }{
		{`a+`, `a{1,3}`, "aaaa"},
		{`(?i)k`, `[kK]`, "\u212a"},
		{`0x\d+`, `\d+`, "0x0"},
		{`ab|ac`, `a.`, ""},
	} {
		got, found, err := Outside(lexer.Rule{Name: "Word", Pattern: c.rule}, c.pattern)
		if got != c.want || found != (c.want != "") || err != nil {
			t.Errorf("%s outside %s: got %q, %v, %v", c.rule, c.pattern, got, found, err)
		}
	}
}

// Patterns come from importers, so any must be refused or do as package regexp does.
func FuzzTableAgreesWithRegexp(f *testing.F) {
	for pattern, text := range map[string]string{`a|ab`: "ab", `ab?c`: "abd", `(?i)é+`: "éÉe", `a.{0,3}?b|a+`: "aabb", `\pL+`: "λx1"} {
		f.Add(pattern, text)
	}
	f.Fuzz(func(t *testing.T, pattern, text string) {
		re, err := regexp.Compile(`^(?:` + pattern + `)`)
		if err != nil || len(pattern) > 20 || text == "" {
			return
		}
		table, err := Build(lexer.Rules{"Root": {{Name: "Word", Pattern: pattern}, {Name: "Other", Pattern: `(?s:.)`}}})
		if err != nil {
			return
		}
		kind, length := table.First(text)
		if want := re.FindString(text); (kind == "Word") != (want != "") || (want != "" && length != len(want)) {
			t.Errorf("%s on %q: got %d bytes of %s, want %q", pattern, text, length, kind, want)
		}
	})
}
