package own

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/sexprc/sexprc/cmd/sexprgen/internal/gofile"
	"github.com/sexprc/sexprc/internal/reader/dfa"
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
		d, err := dfa.Build(dialect.Rules())
		if err != nil {
			return nil, fmt.Errorf("dialect %s: %w", dialect, err)
		}
		f.Line("%d: { // %s", dialect, dialect)
		emitTable(f, d)
		f.Line("},")
	}
	f.Line("}")
	return f.Formatted()
}

func emitTable(f *gofile.File, t *dfa.Table) {
	if t.LineStart != 0 {
		f.Line("lineStart: %d,", t.LineStart)
	}
	f.Line("ranges: []charRange{")
	for _, r := range t.Ranges {
		f.Line("{%s, %d},", strconv.QuoteRuneToASCII(r.First), r.Class)
	}
	f.Line("},\nstates: []state{")
	for i, state := range t.States {
		row := make([]string, len(state.Next))
		for class, to := range state.Next {
			row[class] = strconv.Itoa(to)
		}
		f.Line("%d: {%snext: []uint16{%s}},", i, fields(state.Outcome), strings.Join(row, ", "))
	}
	f.Line("},")
}

func fields(o dfa.Outcome) (text string) {
	if o.Kind != "" {
		text += fmt.Sprintf("kind: %s, ", o.Kind)
	}
	if o.Back != 0 {
		text += fmt.Sprintf("back: %d, ", o.Back)
	}
	if o.Push != 0 {
		text += fmt.Sprintf("push: %d, ", o.Push)
	}
	if o.Fence != 0 {
		text += fmt.Sprintf("fence: %d, ", o.Fence)
	}
	if o.Pop {
		text += "pop: true, "
	}
	return text
}
