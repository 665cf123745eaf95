package own

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/sexprc/sexprc/cmd/sexprgen/internal/gofile"
	"github.com/sexprc/sexprc/lexer"
)

// emitTables writes the token kinds and an automaton for each dialect.
func emitTables(tokens TokenSet) ([]byte, error) {
	f := gofile.New("scan", "the rules in package lexer")
	f.Line("// The kinds of token, named after the rules.\nconst (\nNone Kind = iota\nEOF")
	f.Line("%s\n)\n", strings.Join(tokens.names, "\n"))
	f.Line("var kindNames = [...]string{\n\"None\",\n\"EOF\",")
	for _, name := range tokens.names {
		f.Line("%q,", name)
	}
	f.Line("}\n\n// automata is indexed by dialect.\nvar automata = [...]automaton{")
	for _, dialect := range lexer.Dialects() {
		d, err := buildDFA(dialect.Rules())
		if err != nil {
			return nil, fmt.Errorf("dialect %s: %w", dialect, err)
		}
		f.Line("%d: { // %s", dialect, dialect)
		d.emit(f)
		f.Line("},")
	}
	f.Line("}")
	return f.Formatted()
}

// emit writes d with one column for each class of characters that act alike.
func (d *dfa) emit(f *gofile.File) {
	class, classes := partition(len(d.cuts), func(c int) string {
		column := make([]int, len(d.states))
		for i, state := range d.states {
			column[i] = state.next[c]
		}
		return fmt.Sprint(column)
	})
	if d.lineStart != 0 {
		f.Line("lineStart: %d,", d.lineStart)
	}
	f.Line("ranges: []charRange{")
	for c, r := range d.cuts {
		if c == 0 || class[c] != class[c-1] {
			f.Line("{%s, %d},", strconv.QuoteRuneToASCII(r), class[c])
		}
	}
	f.Line("},\nstates: []state{")
	for i, state := range d.states {
		row := make([]string, classes)
		for c, to := range state.next {
			row[class[c]] = strconv.Itoa(to)
		}
		f.Line("%d: {%snext: []uint16{%s}},", i, state.fields(), strings.Join(row, ", "))
	}
	f.Line("},")
}

func (o outcome) fields() (text string) {
	if o.kind != "" {
		text += fmt.Sprintf("kind: %s, ", o.kind)
	}
	if o.back != 0 {
		text += fmt.Sprintf("back: %d, ", o.back)
	}
	if o.push != 0 {
		text += fmt.Sprintf("push: %d, ", o.push)
	}
	if o.fence != 0 {
		text += fmt.Sprintf("fence: %d, ", o.fence)
	}
	if o.pop {
		text += "pop: true, "
	}
	return text
}
