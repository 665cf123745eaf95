package skim

import (
	"slices"
	"strings"
	"sync"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/repair"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// A piece is a part of a text, and the kinds of its tokens.
type piece struct {
	excerpt
	config *config.Config
	// lane is about how many bytes the table takes at a time.
	lane int

	tokens []token
	// reached is where those tokens end. It falls short of the end if the
	// next one runs past that.
	reached int
	// doubtful says that a token is one that only the reader can judge.
	doubtful bool
	skimmed  chan struct{}

	room    []byte
	lanes   [3]lane
	scanner scan.Scanner
}

var pieces = sync.Pool{New: func() any { return &piece{skimmed: make(chan struct{}, 1)} }}

// skim finds the kinds of the tokens. The table takes each lane that it can,
// and the scanner the rest.
func (p *piece) skim() {
	defer func() { p.skimmed <- struct{}{} }()
	p.tokens, p.reached, p.doubtful = p.tokens[:0], p.start, p.start == 0 && repair.MayRefuse(p.config.Dialect, p.text)
	if p.doubtful {
		return
	}
	p.scanner = scan.Scanner{}
	p.scanner.Init(source.Fixed(p.text, p.config))
	if p.config.Dialect.OldMacLines && p.scanner.In.HasOnlyReturns() {
		p.doubtful = true // only the whole text tells whether they end lines
		return
	}
	t := tableFor(p.config.Dialect, p.end-p.start, 32*p.lane)
	if t == nil {
		p.scanTo(p.end)
		return
	}
	for at := p.start; at < p.end; {
		length := min(p.lane, (p.end-at)/len(p.lanes))
		for i := range p.lanes {
			end := cutNear(p.text[:p.end], at+length)
			p.lanes[i].open(p.text, at, end)
			at = end
		}
		t.run(&p.lanes)
		for i := range p.lanes {
			l := &p.lanes[i]
			if l.start == p.reached && t.spaces[l.last>>8] && l.length() <= p.config.MaxDigits {
				p.tokens, p.reached = append(p.tokens, l.found[:l.count]...), l.end
			} else if !p.scanTo(l.end) {
				return
			}
		}
	}
}

// scanTo takes the tokens that start before an offset, and reports whether the
// piece may go on.
func (p *piece) scanTo(end int) bool {
	s := &p.scanner
	s.Seek(p.reached)
	for p.reached < end {
		switch s.Next(); {
		case s.Halted != scan.Running:
			p.doubtful = true
		case s.Start >= end:
			p.reached = end
		case s.End > p.end:
			return false
		default:
			p.take(s.Kind, s.Text())
			p.reached = s.End
		}
		if p.doubtful {
			return false
		}
	}
	return true
}

// take looks at what lowering would look at in the scanner's token.
func (p *piece) take(kind scan.Kind, text string) {
	d := p.config.Dialect
	switch {
	case kind == scan.Shebang:
		p.doubtful = p.start != 0 || p.scanner.Start != 0
	case kind == scan.Directive:
		p.doubtful = slices.ContainsFunc(d.Directives, func(known dialect.Directive) bool { return strings.EqualFold(known.Text, text) })
	case !isFollowed(d, kind) || repair.MayBeMarker(p.text[p.scanner.Start:]):
		p.doubtful = true
	case kind == scan.OpenBrace && text == d.Map:
		p.tokens = append(p.tokens, tokenOf(openMap))
	case !scan.Trivia.Has(kind):
		fault := literal.FaultIn(d, kind, text, p.config.MaxDigits)
		p.tokens, p.doubtful = append(p.tokens, tokenOf(kind)), fault != nil && fault.Kept == ""
	}
}

// isFollowed reports whether a kind of token is right or wrong whatever the
// other tokens spell. A tag may be defined twice, and a byte out of range.
func isFollowed(d *dialect.Syntax, kind scan.Kind) bool {
	return !(scan.Malformed | scan.Private | 1<<scan.Trailer | 1<<scan.BytesParen).Has(kind) && (kind != scan.Label || d.Tags.Reusable)
}

// rest returns a copy of what the tokens do not cover, if anything.
func (p *piece) rest() excerpt {
	if p.reached >= p.end {
		return excerpt{}
	}
	from := lead(p.text, p.reached)
	return excerpt{strings.Clone(p.text[from:p.end]), p.reached - from, p.end - from}
}
