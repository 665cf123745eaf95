package layout

import (
	"bytes"
	"errors"
	"math"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/bulk"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// Built is [Text] for what a program has printed: no comments, no habits to
// follow, and single spaces between items.
func Built(text []byte, c *config.Config) ([]byte, error) {
	if err := Validate(c); err != nil {
		return nil, err
	}
	if len(text) > math.MaxInt32 {
		return nil, errors.New("cannot lay out 2 GiB of text in one piece")
	}
	if styleOf(c.Dialect).follows && bytes.Contains(text, []byte("(def")) {
		settled, err := Text(string(text), c) // a defined name may take a second round
		return []byte(settled), err
	}
	var out bytes.Buffer
	p, h := newPrinter(c, &out), habitsOf("", c)
	o := newOutliner(c, 0, p.print)
	o.habits, o.levels, p.trusted = &h, make([]level, 1, 8), true
	// Each item but the first has a space or a line end before it, and a list two more tokens.
	tokens := bytes.Count(text, []byte(" ")) + bytes.Count(text, []byte("\n")) + 3
	for _, opener := range []byte("([{") {
		tokens += 2 * bytes.Count(text, []byte{opener})
	}
	o.tokens = append(bulk.Make[token](tokens)[:0], o.tokens...)
	o.text = string(text)
	err := o.scanBuilt()
	if err == nil {
		err = o.add(scan.EOF, len(o.text), len(o.text))
	}
	if err == nil {
		err = p.print(&o.paragraph)
	}
	return out.Bytes(), err
}

// plainKinds are the tokens about whose gaps there is nothing to decide.
const plainKinds scan.Set = 1<<scan.LParen | 1<<scan.RParen | 1<<scan.Symbol | 1<<scan.String | 1<<scan.Number | 1<<scan.Keyword | 1<<scan.Boolean

// scanBuilt is scan, with a shorter way for plain tokens inside a list.
func (o *outliner) scanBuilt() error {
	s := scan.Over(o.dialect, o.text)
	for s.Next(); s.Kind != scan.EOF; s.Next() {
		start, end := s.Start-o.origin, s.End-o.origin
		if o.addPlain(s.Kind, start, end) {
			continue
		}
		if err := o.add(s.Kind, start, start+len(trimmed(s.Kind, s.Text()))); err != nil {
			return err
		}
	}
	return nil
}

// addPlain does what add would, if it can.
func (o *outliner) addPlain(kind scan.Kind, start, end int) bool {
	i := len(o.tokens)
	before := &o.tokens[i-1]
	hugs, space := kind == scan.RParen || before.kind == scan.LParen, start-int(before.end)
	if !plainKinds.Has(kind) || !plainKinds.Has(before.kind) || hugs != (space == 0) || len(o.levels) == 1 ||
		o.levels[len(o.levels)-1].missing > 0 || o.text[start] == '#' || o.style.readersDiffer {
		return false
	}
	o.tokens = append(o.tokens, token{start: int32(start), end: int32(end), next: int32(i + 1), kind: kind, gap: spaced})
	t := &o.tokens[i]
	if o.column = t.measure(o.text[start:end], o.column+space); hugs {
		t.gap = touching
	}
	if hugs || o.isDefinedName(i) {
		t.traits |= bound
	}
	o.nest(i)
	return true
}
