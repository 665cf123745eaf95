package layout

import (
	"errors"
	"math"
	"strings"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/bulk"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

const (
	// batchSize is how much text is gathered before it is scanned.
	batchSize = 32 << 10
	// longParagraph is the number of tokens after which any new top-level line
	// starts a paragraph.
	longParagraph = 1 << 14
)

// An outliner cuts text into paragraphs.
type outliner struct {
	paragraph
	config  *config.Config
	dialect *dialect.Syntax
	style   *style
	yield   func(*paragraph) error

	// pending holds the input from the offset base on, and is nil after a mistake.
	// The paragraph's text starts at origin, and scanning has reached scanned.
	pending               *strings.Builder
	base, origin, scanned int
	// counted is the number of tokens that advance was told of at that point.
	counted int

	column int
	// levels holds the top level, and then the lists that are open.
	levels []level
	freezer
	// sampler is set while the habits are being read.
	sampler *sampler
}

type level struct {
	opener int
	// missing counts the data that the latest marks still need.
	missing int
}

func newOutliner(c *config.Config, start int, yield func(*paragraph) error) *outliner {
	return &outliner{
		paragraph: paragraph{tokens: []token{{kind: scan.None}}},
		config:    c, dialect: c.Dialect, style: styleOf(c.Dialect), yield: yield,
		pending: new(strings.Builder), origin: start, scanned: start, levels: []level{{}},
	}
}

func (o *outliner) gather(text []byte) {
	if o.pending == nil {
		return
	}
	if size := o.pending.Len() + len(text); size > o.pending.Cap() {
		// Growth is steep, since pages that are never written cost nothing.
		kept := o.pending.String()[min(o.origin-o.base, o.pending.Len()):]
		o.base += o.pending.Len() - len(kept)
		o.pending.Reset()
		o.pending.Grow(4 * (len(kept) + len(text)))
		o.pending.WriteString(kept)
	}
	o.pending.Write(text)
}

func (o *outliner) advance(offset, tokens int) error {
	if offset-o.scanned < batchSize || offset < lookahead {
		return nil
	}
	if offset-o.scanned > 16*batchSize {
		// Room for a large datum is made at once, which leaves no garbage.
		size := len(o.tokens) + tokens - o.counted + strings.Count(o.pending.String()[o.scanned-o.base:], "\n")
		if size > cap(o.tokens) {
			o.tokens = append(bulk.Make[token](size + size/8)[:0], o.tokens...)
		}
	}
	o.counted = tokens
	return o.scan(offset)
}

func (o *outliner) finish() error {
	if err := o.scan(o.base + o.pending.Len()); err != nil {
		return err
	}
	if len(o.levels) > 1 {
		return errors.New("cannot lay out a list that is not closed")
	}
	if err := o.add(scan.EOF, len(o.text), len(o.text)); err != nil {
		return err
	}
	return o.yield(&o.paragraph)
}

func (o *outliner) scan(end int) error {
	origin := o.origin
	if end-origin > math.MaxInt32 {
		return errors.New("cannot lay out 2 GiB of text in one piece")
	}
	o.text = o.pending.String()[origin-o.base : end-o.base]
	if o.habits == nil {
		h := habitsOf(o.text, o.config)
		o.habits = &h
	}
	from := o.scanned - origin
	o.scanned = end
	return o.scanText(from)
}

// scanText adds the tokens of the paragraph's text from an offset on.
func (o *outliner) scanText(from int) error {
	origin := o.origin
	s := scan.Over(o.dialect, o.text)
	s.Seek(from)
	for s.Next(); s.Kind != scan.EOF; s.Next() {
		start := s.Start + origin - o.origin
		if err := o.add(s.Kind, start, start+len(trimmed(s.Kind, s.Text()))); err != nil {
			return err
		}
	}
	return nil
}

// trimmed returns a token without the white space at its end that is not its own.
func trimmed(kind scan.Kind, text string) string {
	switch {
	case kind == scan.LineComment && !strings.HasPrefix(text, "#!"):
		return strings.TrimRight(text, " \t\r")
	case kind == scan.HereString && text[0] == '"':
		if lines, ended := strings.CutSuffix(strings.TrimRight(text, " \t"), "\n"); ended {
			return lines
		}
	}
	return text
}

// add appends the token between two offsets in the paragraph's text.
func (o *outliner) add(kind scan.Kind, start, end int) error {
	done := int(o.tokens[len(o.tokens)-1].end)
	breaks := 0
	if space := o.text[done:start]; space == " " {
		o.column++
	} else if space != "" {
		if at := o.pageIn(space); at >= 0 && kind != page {
			return o.addPage(done+at, kind, start, end)
		}
		o.column, breaks = pass(space, o.column)
	}

	if len(o.levels) == 1 && scan.Closers.Has(kind) {
		kind = stray
	}
	i := len(o.tokens)
	o.tokens = append(o.tokens, token{start: int32(start), end: int32(end), next: int32(i + 1), kind: kind, breaks: uint8(min(breaks, math.MaxUint8))})
	t := &o.tokens[i]
	o.column = t.measure(o.text[start:end], o.column)
	o.settleGap(i)
	if o.sampler != nil && o.sampler.isFull(o, t) {
		return errEnough
	}

	if in := &o.levels[len(o.levels)-1]; len(o.levels) > 1 {
		if t.breaks > 0 {
			o.tokens[in.opener].traits |= broken
			o.indented = o.indented || (t.column > 0 && !scan.Trivia.Has(kind))
			o.habits.laidOut, o.habits.indented = true, o.habits.indented || o.indented
		}
	} else if in.missing == 0 && kind != scan.EOF && i > 1 && (t.breaks > 1 || (t.breaks > 0 && i > longParagraph)) {
		if err := o.cut(); err != nil {
			return err
		}
	}
	o.nest(len(o.tokens) - 1)
	return nil
}

// cut yields all but the latest token, which starts the next paragraph.
func (o *outliner) cut() error {
	n := len(o.tokens)
	last, first := o.tokens[n-2], o.tokens[n-1]
	o.tokens = o.tokens[:n-1]
	if err := o.yield(&o.paragraph); err != nil {
		return err
	}
	by := last.start
	last.start, last.end, first.start, first.end, first.next = 0, last.end-by, first.start-by, first.end-by, 2
	o.paragraph = paragraph{text: o.text[by:], tokens: append(o.tokens[:0], last, first), habits: o.habits}
	o.origin += int(by)
	return nil
}

// nest finds a token's place among the lists and the operands.
func (o *outliner) nest(i int) {
	t, in := &o.tokens[i], &o.levels[len(o.levels)-1]
	switch {
	case scan.Closers.Has(t.kind):
		o.tokens[in.opener].next = int32(i + 1)
		if o.style.spacedData {
			o.settleSpacedData(in.opener, i)
		}
		if o.levels = o.levels[:len(o.levels)-1]; i > in.opener+1 {
			o.tokens[o.levels[len(o.levels)-1].opener].traits |= nested
		}
	case (scan.Trivia | scan.Dots).Has(t.kind):
	case scan.Hiders.Has(t.kind):
		in.missing++
	default:
		if in.missing == 0 {
			t.traits |= counted
		} else {
			in.missing--
		}
		if in.missing += t.kind.Operands(); t.isList() {
			o.levels = append(o.levels, level{opener: i})
		}
	}
}
