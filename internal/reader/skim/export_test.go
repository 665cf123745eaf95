package skim

import (
	"io"

	"github.com/sexprc/sexprc/internal/config"
)

const Lookahead = lookahead

// A Cut is the size of a piece and of a lane.
type Cut struct{ Piece, Lane int }

func (size Cut) Follow(r io.Reader, c *config.Config, passed func(offset, tokens int) bool) bool {
	return follow(r, c, sizes{size.Piece, size.Lane}, passed)
}
