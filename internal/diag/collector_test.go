package diag_test

import (
	"strings"
	"testing"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// about returns a diagnostic at each datum of src.
func about(t *testing.T, src string) (list lexer.Diagnostics) {
	t.Helper()
	data, err := lower.ReadSexprs(src)
	if err != nil {
		t.Fatal(err)
	}
	for _, x := range data {
		list = append(list, diag.BadValue.At(x.Span(), "%v", x))
	}
	return list
}

// outline gives each message, with a "!" for each note.
func outline(list lexer.Diagnostics) (text string) {
	for _, d := range list {
		text += d.Message + strings.Repeat("!", len(d.Notes))
	}
	return text
}

func TestCollectorFinishes(t *testing.T) {
	for limit, want := range map[int]string{1: "c!", 2: "ac!", 3: "abc!", 4: "abc"} {
		c, found := diag.Collector{Limit: limit}, about(t, "a b c")
		c.Add(found[2])
		c.Add(found[:2]...)
		if got := outline(c.Finish()); got != want {
			t.Errorf("limit %d: got %s, want %s", limit, got, want)
		}
	}
}

func TestCollectorTakenStartsAgain(t *testing.T) {
	c := diag.Collector{Limit: 2}
	c.Add(about(t, "a b c")...)
	if got := outline(c.Take()); got != "ab" || c.Full() || c.Take() != nil {
		t.Errorf("got %s, and %d are left", got, c.Len())
	}
}

func TestTwoPhasesNoteTheLimitOnce(t *testing.T) {
	reading, lowering := diag.Collector{Limit: 2}, diag.Collector{Limit: 2}
	found := about(t, "a b")
	for i, d := range found {
		if more, also := reading.Pass(d), lowering.Pass(d); more != (i == 0) || also != more {
			t.Errorf("after %s: more is %v and %v", d.Message, more, also)
		}
	}
	if got := outline(found); got != "ab!" {
		t.Errorf("got %s", got)
	}
}
