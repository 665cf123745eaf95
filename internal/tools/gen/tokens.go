package main

import (
	"maps"
	"regexp/syntax"
	"slices"

	"github.com/sexprc/sexprc/lexer"
)

// The lexer states that no rule enters; see lexer.Dialect.Rules.
const (
	// atom also names the rule that takes an atom whole.
	atom      = "Atom"
	lineStart = "LineStart"
)

// A tokenSet holds the token kinds of all dialects.
type tokenSet struct {
	names []string
	// literals maps the text of each fixed token to its kinds.
	literals map[string][]string
}

func collectTokens(dialects []lexer.Dialect) tokenSet {
	set := tokenSet{literals: map[string][]string{}}
	for _, d := range dialects {
		rules := d.Rules()
		for _, state := range slices.Sorted(maps.Keys(rules)) {
			for _, rule := range rules[state] {
				if rule.Name != atom && !slices.Contains(set.names, rule.Name) {
					set.names = append(set.names, rule.Name)
				}
				if re, err := syntax.Parse(rule.Pattern, syntax.Perl); err == nil && re.Op == syntax.OpLiteral {
					if text := string(re.Rune); !slices.Contains(set.literals[text], rule.Name) {
						set.literals[text] = append(set.literals[text], rule.Name)
					}
				}
			}
		}
	}
	return set
}
