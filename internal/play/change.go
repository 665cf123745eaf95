package play

import (
	"errors"
	"fmt"
	"unicode/utf8"

	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/internal/assist"
	"github.com/sexprc/sexprc/lexer"
)

// An Edit puts a text in the place of a range.
type Edit struct {
	At   *Range `json:"at"`
	Text string `json:"text"`
}

// Change returns the edit that makes the request's rewrite, or formats the text
// if it names none. The error says why there is no edit.
func Change(r Request) (*Edit, error) {
	t, err := open(r)
	if err != nil {
		return nil, err
	}
	change, needless := t.rewritten, "there is nothing of that kind to rewrite"
	if r.Rewrite == "" {
		change, needless = t.formatted, "the text is formatted already"
	}
	changed, err := change()
	if d := (*lexer.Diagnostic)(nil); errors.As(err, &d) {
		return nil, fmt.Errorf("nothing is changed: at %s, %s", t.remark("", d.Span).Place, d.Message)
	} else if err != nil {
		return nil, err
	}
	if changed == r.Text {
		return nil, errors.New(needless)
	}
	return t.edit(assist.Difference(r.Text, changed)), nil
}

// edit widens an edit of bytes to whole characters.
func (t *text) edit(e assist.Edit) *Edit {
	isInside := func(offset int) bool { return offset < len(t.Text) && !utf8.RuneStart(t.Text[offset]) }
	start, end := e.Start, e.End
	for isInside(start) {
		start--
	}
	for isInside(end) {
		end++
	}
	return &Edit{t.units.between(assist.Range{Start: start, End: end}), t.Text[start:e.Start] + e.Text + t.Text[e.End:end]}
}

func (t *text) formatted() (string, error) { return format.Source(t.Text, t.options()...) }
