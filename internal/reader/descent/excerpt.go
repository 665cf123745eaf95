package descent

import (
	"slices"

	plexer "github.com/alecthomas/participle/v2/lexer"
)

// An excerpt is a parser of what is left of some tokens. A cut moves the tokens
// before it, so it takes little time once most of those are cut out too.
type excerpt struct {
	*Parser
	// first is the index of the first token that is left.
	first int
	// origins holds the index that each token had among all of them.
	origins []int32
}

// fill starts again, with all tokens but those that are marked.
func (e *excerpt) fill(all []token, without []bool) {
	e.first, e.tokens, e.origins, e.peeking = 0, make([]token, 0, len(all)), e.origins[:0], peeking{}
	for i, t := range all {
		if !without[i] {
			e.tokens, e.origins = append(e.tokens, t), append(e.origins, int32(i))
		}
	}
}

func (e *excerpt) origin(at int) int { return int(e.origins[at]) }

// index is the inverse of origin. For a token that is gone, it gives the next.
func (e *excerpt) index(origin int) int {
	i, _ := slices.BinarySearch(e.origins[e.first:], int32(origin))
	return e.first + i
}

// cut takes out those tokens before an index whose origins are marked.
func (e *excerpt) cut(before int, marked []bool) {
	var exported []plexer.Token
	if e.lexer != nil {
		exported = e.lexer.Range(0, plexer.RawCursor(before)) // the lexer's own, and no copy
	}
	to := before
	for from := before - 1; from >= e.first; from-- {
		if marked[e.origins[from]] {
			continue
		}
		to--
		e.tokens[to], e.origins[to] = e.tokens[from], e.origins[from]
		if exported != nil {
			exported[to] = exported[from]
		}
	}
	e.first = to
}
