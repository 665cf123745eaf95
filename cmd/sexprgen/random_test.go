package main

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// An inventor makes up grammars of a few productions, with sentences of each.
//
// It keeps clear of participle's faults, which are tested apart: no alternative
// or repeated part matches nothing, and in a branch no bare @@ follows a capture.
type inventor struct {
	*rand.Rand
	name        string
	productions [3]sampler
	current     int
	fields      []field
}

type field struct{ goType, tag string }

// A sampler returns words that a part of a tag may well match.
type sampler func(depth int) string

// A context is where a term stands.
type context struct {
	depth int
	// bracketed allows recursion, and capturing forbids a capture.
	bracketed, capturing bool
	// captured is nil outside any branch, and otherwise says if it has a capture yet.
	captured *bool
	outer    *context
}

func (c context) branch() context {
	outer := c
	c.depth, c.captured, c.outer = c.depth+1, new(bool), &outer
	return c
}

// inventGrammars returns a Go file of grammars, and their roots.
func inventGrammars(seed uint64, count int) (source string, roots []string) {
	var types, calls strings.Builder
	random := rand.New(rand.NewPCG(seed, 0))
	for i := range count {
		v := &inventor{Rand: random, name: fmt.Sprint("Random", i)}
		for v.current = range v.productions {
			v.fields = []field{{goType: "bool"}}
			v.productions[v.current] = v.choice(context{})
			fmt.Fprintf(&types, "type %s struct {\nPos lexer.Position\n", v.production(v.current))
			for j, f := range v.fields {
				fmt.Fprintf(&types, "F%d %s `parser:%q`\n", j, f.goType, f.tag)
			}
			types.WriteString("}\n")
		}
		fmt.Fprintf(&types, "type %sUnion interface{}\n", v.name)
		samples := make([]string, 12)
		for j := range samples {
			samples[j] = v.productions[0](0)
		}
		roots = append(roots, v.production(0))
		fmt.Fprintf(&calls, "compare[%s](true, %#v, participle.Union[%sUnion](%s{}, %s{}))\n", v.production(0), samples, v.name, v.production(1), v.production(2))
	}
	return "package main\nimport (\n\"github.com/alecthomas/participle/v2\"\n\"github.com/alecthomas/participle/v2/lexer\"\n)\n" +
		types.String() + "func randomGrammars() {\n" + calls.String() + "}\n", roots
}

func (v *inventor) production(i int) string { return v.name + string(rune('A'+i)) }

func (v *inventor) pick(choices ...string) string { return choices[v.IntN(len(choices))] }

func (v *inventor) write(text string) { v.fields[len(v.fields)-1].tag += text + " " }

func (v *inventor) choice(c context) sampler {
	if v.IntN(2) == 0 {
		return v.sequence(c)
	}
	parts := make([]sampler, 2+v.IntN(2))
	for i := range parts {
		if i > 0 {
			v.write("|")
		}
		parts[i] = v.sequence(c.branch())
	}
	return func(depth int) string { return parts[v.IntN(len(parts))](depth) }
}

// sequence has one part that must take a token.
func (v *inventor) sequence(c context) sampler {
	parts := make([]sampler, 1+v.IntN(3))
	needed := v.IntN(len(parts))
	for i := range parts {
		if i == needed || v.IntN(3) == 0 {
			parts[i] = v.taking(c)
		} else {
			parts[i] = v.optional(c)
		}
	}
	return func(depth int) (words string) {
		for _, part := range parts {
			words += part(depth)
		}
		return words
	}
}

func (v *inventor) around(before, after string, inner func() sampler) sampler {
	v.write(before)
	defer v.write(after)
	return inner()
}

func (v *inventor) repeat(x sampler, least, most int) sampler {
	return func(depth int) (words string) {
		for range least + v.IntN(most-least+1) {
			words += x(depth)
		}
		return words
	}
}

func (v *inventor) optional(c context) sampler {
	inner := func() sampler { return v.taking(c.branch()) }
	switch v.IntN(8) {
	case 0:
		return v.repeat(v.around("[", "]", inner), 0, 1)
	case 1:
		return v.repeat(v.around("{", "}", inner), 0, 2)
	case 2, 3:
		return v.repeat(v.around("(", ")*", inner), 0, 2)
	case 4:
		return v.repeat(v.around(v.pick("(?=", "(?!", "(?!"), ")", inner), 0, 0)
	default:
		return v.repeat(v.around("(", ")?", inner), 0, 1)
	}
}

func (v *inventor) taking(c context) sampler {
	c.depth++
	deep := c.depth > 3
	switch n := v.IntN(16); {
	case n < 4 && !c.capturing:
		return v.capture(c)
	case n < 7 && !c.capturing && (c.bracketed || v.current+1 < len(v.productions)):
		return v.child(c)
	case n == 7 && !deep:
		return v.around("(", ")", func() sampler { return v.choice(c) })
	case n == 8 && !deep:
		return v.repeat(v.around("(", ")+", func() sampler { return v.choice(c.branch()) }), 1, 2)
	case n == 9 && !deep:
		return v.around("( ( [", "] )! )", func() sampler { return v.taking(c.branch()) })
	case n == 10 && !deep:
		v.around(v.pick("( ~(", "( !("), ") )", func() sampler { return v.taking(c.branch()) })
		return func(int) string { return v.pick("a ", "b ", "1 ", `"s" `) }
	case n > 10 && n < 13 && !deep:
		c.bracketed = true
		inside := v.around("( '(' (", ") ')' )", func() sampler { return v.choice(c) })
		return func(depth int) string { return "( " + inside(depth) + ") " }
	}
	return v.terminal()
}

func (v *inventor) terminal() sampler {
	tag, words, _ := strings.Cut(v.pick(`'a' a A "a"`, `'b' b`, `'a':Symbol a`, `'':String "s" "a"`, `Symbol a b c`, `Number 1 2`, `'1' 1`), " ")
	v.write(tag)
	return func(int) string { return v.pick(strings.Fields(words)...) + " " }
}

// startField notes a capture in each branch around it.
func (v *inventor) startField(c context, goType string) {
	v.fields = append(v.fields, field{goType: goType})
	for at := &c; at != nil && at.captured != nil; at = at.outer {
		*at.captured = true
	}
}

func (v *inventor) capture(c context) sampler {
	if v.IntN(3) == 0 {
		v.startField(c, v.pick("string", "[]string", "lexer.Token"))
		v.write("@")
		return v.terminal()
	}
	v.startField(c, v.pick("string", "*string", "[]string", "bool", "joined", "[]joined"))
	c.capturing = true
	return v.around("@(", ")", func() sampler { return v.choice(c) })
}

func (v *inventor) child(c context) sampler {
	i := v.IntN(len(v.productions))
	if !c.bracketed {
		i = v.current + 1 + v.IntN(len(v.productions)-v.current-1)
	}
	goType, tag := v.pick("*", "[]", "[]*")+v.production(i), "@@"
	if c.captured != nil && *c.captured {
		tag = "( @@ | 'never' )"
	}
	if i > 0 && (c.bracketed || v.current == 0) && v.IntN(2) == 0 {
		goType, tag = v.pick("", "[]")+v.name+"Union", "@@"
	}
	v.startField(c, goType)
	v.write(tag)
	return func(depth int) string {
		if depth > 3 {
			return ""
		}
		return v.productions[i](depth + 1)
	}
}
