// Package skim proves that a text has no mistake, several times as fast as the
// reader, by building nothing. It words no errors: a text that it cannot prove
// goes to the reader, and may well be right.
//
// A first pass finds the kinds of the tokens, in several pieces of the text at
// once. A second runs the grammar over those kinds.
package skim

import (
	"io"
	"runtime"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// Proves reports whether the reader would surely find no mistake in r.
func Proves(r io.Reader, c *config.Config) bool { return Follow(r, c, nil) }

// Follow is like [Proves]. On its way it tells of some places between top-level
// data, up to which all is proven, and of the number of tokens before them. It
// gives up when told to.
func Follow(r io.Reader, c *config.Config, passed func(offset, tokens int) bool) bool {
	return follow(r, c, sizes{piece: 128 << 10, lane: 2 << 10}, passed)
}

// sizes says how finely a text is cut. Tests make the parts tiny.
type sizes struct{ piece, lane int }

// longestToken bounds the text that is carried from one piece to the next.
func (s sizes) longestToken() int { return 8 * s.piece }

func follow(r io.Reader, c *config.Config, size sizes, passed func(offset, tokens int) bool) bool {
	if c.Interpret || c.Validate() != nil {
		return false
	}
	text, form, err := source.Decode(r, c.Encoding)
	if err != nil || form.Unmarked != "" {
		return false
	}
	cutter := cutter{text: text, config: c, size: size}
	proof := proof{config: c, size: size, passed: passed, nesting: newNesting(c.MaxDepth), read: len(form.Mark)}
	var queue []*piece
	for ahead := 2 * min(runtime.GOMAXPROCS(0), 4); ; queue = queue[1:] {
		for len(queue) < ahead && !cutter.done {
			p := cutter.next()
			if p == nil {
				return false
			}
			if queue = append(queue, p); cutter.done {
				p.skim()
			} else {
				go p.skim()
			}
		}
		if len(queue) == 0 {
			return proof.nesting.isAtTop()
		}
		p := queue[0]
		if <-p.skimmed; !proof.add(p) {
			return false
		}
		pieces.Put(p)
	}
}

// A proof puts the pieces of a text together, in order.
type proof struct {
	config  *config.Config
	size    sizes
	nesting nesting
	// undecided is the end of the last piece, if a token ran on from there.
	undecided excerpt
	// read and tokens count from the start of the text. No open datum starts before atTop.
	read, tokens, atTop int
	passed              func(offset, tokens int) bool
}

func (f *proof) add(p *piece) bool {
	f.read += p.end - p.start
	if f.undecided.text != "" {
		// The piece was skimmed on the wrong guess that it starts between tokens.
		p.excerpt = f.undecided.join(p.excerpt)
		p.skim()
		<-p.skimmed
	}
	f.undecided, f.tokens = p.rest(), f.tokens+len(p.tokens)
	if p.doubtful || len(f.undecided.text) > f.size.longestToken() || f.read-f.atTop > f.config.MaxDatumSize || !f.nesting.follow(p.tokens) {
		return false
	}
	if !f.nesting.isAtTop() {
		return true
	}
	f.atTop = f.read - (p.end - p.reached)
	return f.passed == nil || f.passed(f.atTop, f.tokens)
}
