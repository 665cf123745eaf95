package descent

import (
	"reflect"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/tags"
	"github.com/sexprc/sexprc/lexer"
)

// A Word is a token that is in no text yet.
type Word struct {
	// Kind is the scanner's, whatever the options make of it.
	Kind     scan.Kind
	Spelling string
	// Text is what a string field would capture.
	Text string

	token
	value string
}

// A Probe tells a printer what a program would make of the words that it has in mind.
type Probe struct {
	p     *Parser
	words map[string]*Word
	// closer pads a run of words, since the importer's code may look for one without end.
	closer *Word
}

// NewProbe returns a probe, which is for one goroutine.
func (g *Program) NewProbe(c *config.Config) *Probe {
	b := &Probe{p: g.newParser(Text{Input: source.Fixed("", c)}), words: map[string]*Word{}}
	b.p.in.Locate, b.p.in.Datum = func(any, lexer.Span) {}, b.skipDatum
	b.closer = &Word{Kind: scan.RParen, Spelling: ")", value: ")", token: token{kind: scan.RParen, also: scan.RParen, initial: initialOf(")")}}
	return b
}

// Word returns the token that a text spells, or nil if the grammar would not see just one.
func (b *Probe) Word(spelling string) *Word {
	w, known := b.words[spelling]
	if known {
		return w
	}
	if kind := scan.Classify(b.p.in.Config.Dialect, spelling); !(scan.Trivia | scan.Hiders | scan.Malformed).Has(kind) {
		w = &Word{Kind: kind, Spelling: spelling, token: token{kind: kind, also: kind}}
		p := b.load([]*Word{w})
		if t := &p.tokens[0]; p.evaluate(t) != nil || t.in(p.program.Elided) {
			w = nil
		} else {
			w.token, w.value, w.Text = *t, p.value(t), p.Text(Capture{to: 1})
		}
	}
	b.words[spelling] = w
	return w
}

// load makes a text of words, and puts the parser at its start.
func (b *Probe) load(words []*Word) *Parser {
	p := b.p
	var text string
	if len(words) == 1 {
		text = words[0].Spelling
	} else {
		var joined strings.Builder
		for _, w := range words {
			joined.WriteString(w.Spelling)
			joined.WriteByte(' ')
		}
		text = joined.String()
	}
	p.in.Input = source.Fixed(text, p.in.Config)
	// A node may keep the list that its field Tokens got, but not these.
	p.tokenList = tokenList{text: text, tokens: p.tokens[:0], values: append(p.values[:0], "")}
	start := uint32(0)
	for _, w := range words {
		t := w.token
		if t.start, t.end = start, start+uint32(len(w.Spelling)); t.decoded != 0 {
			p.setValue(&t, w.value)
		}
		p.tokens, start = append(p.tokens, t), t.end+1
	}
	end := uint32(len(text))
	p.tokens = append(p.tokens, token{start: end, end: end, kind: scan.EOF, also: scan.EOF})
	p.restart(0)
	p.spoiled, p.tooDeep, p.lookahead, p.maxNesting = false, nil, p.program.Lookahead, p.in.Config.MaxDepth
	return p
}

// Fits reports whether a terminal, of any program, matches w.
func (b *Probe) Fits(w *Word, t *Terminal) bool {
	if !w.in(t.Kinds) || t.Text == "" || t.Text == w.value {
		return w.in(t.Kinds)
	}
	p := b.load([]*Word{w})
	return p.says(&p.tokens[0], t.Text)
}

// Convert hands fill each of some captures in turn, and reports whether all had a value.
func (b *Probe) Convert(captures [][]*Word, fill func(i int, p *Parser, c Capture)) bool {
	p, from := b.load(slices.Concat(captures...)), uint32(0)
	for i, words := range captures {
		c := Capture{from: from, to: from + uint32(len(words))}
		fill(i, p, c)
		from = c.to
	}
	return !p.spoiled
}

// Parse returns the node that a production makes of just these words.
func (b *Probe) Parse(production int, words []*Word) (node any, ok bool) {
	p := b.load(b.padded(words))
	node, r := p.parse(production)
	return node, r == Match && p.at == len(words)
}

// Test runs a test at the start of a text, whose words are given from the last
// to the first. It takes no longer than the test looks ahead.
func (b *Probe) Test(backward []*Word, test func(*Parser) bool) bool {
	for count := 4; ; count *= 4 {
		words := slices.Clone(backward[max(len(backward)-count, 0):])
		slices.Reverse(words)
		if len(words) == len(backward) {
			return test(b.load(words))
		}
		p := b.load(b.padded(words))
		if passed := test(p); max(p.at, p.reach, p.furthest) < count {
			return passed
		}
	}
}

// padded closes the lists that words leave open, and the one around them.
func (b *Probe) padded(words []*Word) []*Word {
	open := 1
	for _, w := range words {
		open = max(open+w.Kind.Nesting(), 1)
	}
	return slices.Concat(words, slices.Repeat([]*Word{b.closer}, open))
}

// skipDatum stands in for the reader, and makes an empty node.
func (b *Probe) skipDatum(int) (node any, end int) {
	p := b.p
	if p.tokens[p.at].in(scan.Closers | scan.Dots) {
		return nil, 0
	}
	last := p.at - 1
	for wanted, open := 1, 0; (wanted > 0 || open > 0) && last+2 < len(p.tokens); {
		last++
		if kind := p.tokens[last].kind; open == 0 {
			wanted += kind.Operands() - 1
		}
		open += p.tokens[last].kind.Nesting()
	}
	datum := slices.IndexFunc(p.program.Productions, func(rule Production) bool { return rule.Form == tags.Datum })
	return reflect.New(p.program.Productions[datum].Type).Interface(), int(p.tokens[last].end)
}
