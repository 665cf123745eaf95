package own

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/cmd/sexprgen/internal/gofile"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

// emitLevels writes the automaton of levels. Kinds of token that play the same
// part share a row.
func emitLevels(g *tags.Grammar, tokens TokenSet) ([]byte, error) {
	t, err := buildLevels(g, tokens)
	if err != nil {
		return nil, err
	}
	f := gofile.New("skim", "the productions")
	f.Line("import %q\n", "github.com/sexprc/sexprc/internal/reader/scan")
	f.Line("// mostMarks is how many marks in a row the levels follow.\nconst mostMarks = %d\n", mostMarks)

	rows := [][]int{make([]int, len(t.next[tokens.names[0]]))}
	users := [][]string{{"What the grammar does not mention"}}
	f.Line("var moves = [kinds]move{")
	for _, kind := range tokens.names {
		row := slices.IndexFunc(rows, func(r []int) bool { return slices.Equal(r, t.next[kind]) })
		if row < 0 {
			row, rows, users = len(rows), append(rows, t.next[kind]), append(users, nil)
		}
		if row > 0 {
			users[row] = append(users[row], kind)
			f.Line("scan.%s: {row: %d, inside: %d, nesting: %d},", kind, row, t.inside[kind], t.nesting(kind))
		}
		if kind == "OpenBrace" {
			f.Line("openMap: {row: %d, inside: %d, nesting: 1},", row, t.insideMap)
		}
	}
	f.Line("}\n\nvar nextLevel = [rows][256]level{")
	for i, row := range rows {
		f.Line("// %s\n{%s},", strings.Join(users[i], " "), strings.ReplaceAll(strings.Trim(fmt.Sprint(row), "[]"), " ", ", "))
	}
	f.Line("}")
	return f.Formatted()
}
