package dfa

import "github.com/alecthomas/participle/v2/lexer"

// Outside returns a shortest text that a rule matches and a pattern does not,
// if there is one. Only matches of the whole text count.
func Outside(rule lexer.Rule, pattern string) (text string, found bool, err error) {
	inner, err := compile(rule)
	if err != nil {
		return "", false, err
	}
	outer, err := compile(lexer.Rule{Name: rule.Name, Pattern: pattern})
	if err != nil {
		return "", false, err
	}
	type both struct {
		text         string
		inner, outer frontier
	}
	_, samples := alphabet(inner, outer)
	seen := map[string]bool{}
	for queue := []both{{"", inner.start(true), outer.start(true)}}; len(queue) > 0; queue = queue[1:] {
		from := queue[0]
		if from.inner.matched >= 0 && from.outer.matched < 0 {
			return from.text, true, nil
		}
		if len(seen) > mostStates {
			return "", false, ErrTooLarge
		}
		for _, r := range samples {
			to := both{from.text + string(r), inner.step(from.inner, r, true), outer.step(from.outer, r, true)}
			if key := string(to.outer.appendKey(to.inner.appendKey(nil))); !seen[key] && !to.inner.stuck() {
				seen[key], queue = true, append(queue, to)
			}
		}
	}
	return "", false, nil
}
