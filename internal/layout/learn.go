package layout

import (
	"strconv"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/scan"
)

// learn gives the macros that a paragraph defines their forms, from a declared
// indentation or from the place of a parameter that is called the body.
func (v *vocabulary) learn(g *paragraph) {
	const most = 10_000 // so that memory does not grow with the file
	text := g.text[:g.tokens[len(g.tokens)-1].end]
	if v.style.macros == "" || (!strings.Contains(text, "body") && !strings.Contains(text, "indent")) {
		return
	}
	for open := 1; open+3 < len(g.tokens) && len(v.learned) < most; open++ {
		if g.tokens[open].kind != scan.LParen || g.tokens[open+1].kind != scan.Symbol {
			continue
		}
		if head := g.textOf(open + 1); !strings.Contains(head, "def") || !lists(v.style.macros, head) {
			continue
		}
		name := g.operandAt(open, 1)
		if name > 0 && g.tokens[name].isList() {
			name++
		}
		if f, found := v.macroForm(g, open); found && g.tokens[name].kind == scan.Symbol {
			v.learned[strings.Clone(v.fold(g.textOf(name)))] = f.usually()
		}
	}
}

// macroForm looks at the start of a macro's definition.
func (v *vocabulary) macroForm(g *paragraph, open int) (listStyle, bool) {
	const start = 100
	var openers []int
	for i := open; i < min(g.next(open)-1, open+start); i++ {
		switch t, text := &g.tokens[i], g.textOf(i); {
		case t.isList():
			openers = append(openers, i)
		case scan.Closers.Has(t.kind):
			openers = openers[:len(openers)-1]
		case text == "indent" || text == ":style/indent":
			if n, err := strconv.Atoi(g.textOf(i + 1)); err == nil && n >= 0 {
				return body(n), true
			} else if word := g.textOf(i + 1); word == "defun" || word == ":defn" {
				return defining(1), true
			}
		case v.style.declares:
		case g.isBodyParameter(i):
			return body(g.parametersBefore(openers[len(openers)-1], i, v.style.macros == schemeMacros)), true
		}
	}
	return listStyle{}, false
}

// isBodyParameter holds for the likes of "&body", "& body" and "body ...".
func (g *paragraph) isBodyParameter(i int) bool {
	before, name, after := g.textOf(i-1), g.textOf(i), g.textOf(i+1)
	return name == "&body" || (name == "body" && (before == "&" || before == "." || after == "..." || strings.HasPrefix(after, "body")))
}

// parametersBefore counts the parameters of a list before an index. A pattern
// starts with the macro's own name.
func (g *paragraph) parametersBefore(open, end int, isPattern bool) (count int) {
	for i := open + 1; i < end; i = g.next(i) {
		if g.tokens[i].is(counted) && g.text[g.tokens[i].start] != '&' {
			count++
		}
	}
	if isPattern {
		count--
	}
	return max(count, 0)
}
