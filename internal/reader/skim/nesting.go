package skim

import "github.com/sexprc/sexprc/internal/reader/scan"

// A level says how far the grammar has come inside one pair of brackets.
// sexprgen works the levels out from the productions.
type level uint8

const (
	misfit level = iota
	top
)

const (
	// kinds is how many a token can hold. The last is this package's own.
	kinds   = 128
	openMap = scan.Kind(kinds - 1)
	rows    = 16
	deepest = 2048
)

// A token is a kind, and below it the bit kept.
type token uint8

const kept = 1

func tokenOf(kind scan.Kind) token { return token(kind)<<1 | kept }

// A move is what a kind of token does.
type move struct {
	// row is the row of nextLevel for the current level. There, a bracket that
	// opens stands for its whole list.
	row uint8
	// inside is the level that such a bracket starts.
	inside  level
	nesting int16
}

// A nesting holds a level for each open bracket.
type nesting struct {
	levels       [deepest + 1]level
	depth, limit uint
}

func newNesting(maxDepth int) nesting {
	// Marks nest too.
	return nesting{levels: [deepest + 1]level{top}, limit: uint(maxDepth / (mostMarks + 1))}
}

// follow reports whether the grammar takes some more tokens. Like the first
// pass, it does the same for each kind.
func (n *nesting) follow(tokens []token) bool {
	depth, limit := n.depth, min(n.limit, deepest)
	for _, t := range tokens {
		if depth >= limit {
			return false
		}
		m := moves[t>>1]
		next := nextLevel[m.row%rows][n.levels[depth]]
		if next == misfit {
			return false
		}
		n.levels[depth], n.levels[depth+1] = next, m.inside
		depth += uint(m.nesting)
	}
	n.depth = depth
	return true
}

func (n *nesting) isAtTop() bool { return n.depth == 0 && n.levels[0] == top }
