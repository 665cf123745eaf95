package grammar_test

import (
	"errors"
	"fmt"
	"io"
	"runtime"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/google/go-cmp/cmp"

	"github.com/sexprc/sexprc/grammar"
)

func streams[G any](t *testing.T, src string, want []string, opts ...grammar.Option) {
	t.Helper()
	for _, r := range []io.Reader{strings.NewReader(src), iotest.OneByteReader(strings.NewReader(src))} {
		var got []string
		for tree, err := range grammar.MustBuild[G](opts...).Stream(r) {
			if (tree == nil) == (err == nil) {
				t.Fatalf("got %v together with %v", tree, err)
			}
			if err != nil {
				got = append(got, err.Error())
			} else {
				got = append(got, fmt.Sprint(*tree))
			}
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s from a %T:\n%s", src, r, diff)
		}
	}
}

func TestStreamParsesEachDatum(t *testing.T) {
	const src = "(host a #;(x) (port 1)) #;(host) ; none\n(hots b)\n(host c (x) (port 3))\n(host . )\n(host d (port 4))"
	streams[host](t, src, []string{
		"{a [] 1 []}", "2:2: expected `host`, found `hots`", "3:10: expected `tags`, `group` or `port`, found `x`",
		"4:9: expected a datum after `.`, found `)`", "{d [] 4 []}",
	})
	streams[site](t, src, []string{
		"{[{a [] 1 []}]}", "2:2: expected `host`, found `hots` (did you mean `host`?)",
		"3:10: expected `tags`, `group` or `port`, found `x`", "{[{c [] 3 []}]}",
		"4:9: expected a datum after `.`, found `)`", "{[{d [] 4 []}]}",
	}, grammar.WithRecovery())
	streams[host](t, src, []string{"{a [] 1 []}", "2:2: expected `host`, found `hots`"}, grammar.WithMaxErrors(1))
	streams[each[string]](t, "A #!fold-case B", []string{"{[A]}", "{[b]}"}, inScheme)
	streams[host](t, "", nil)
}

func TestStreamKeepsDataApart(t *testing.T) {
	type two struct {
		First  *grammar.Sexpr `parser:"@@"`
		Second *grammar.Sexpr `parser:"@@"`
	}
	streams[two](t, "a (b)", []string{"1:2: expected a datum, found the end of the datum", "1:6: expected a datum, found the end of the datum"})
}

func TestStreamWaitsForNothingAfterADatum(t *testing.T) {
	errLate := errors.New("the pipe broke")
	rest := strings.NewReader(" ")
	r := io.MultiReader(strings.NewReader("(host a (port 1))"), rest, iotest.ErrReader(errLate))
	var got []string
	for tree, err := range grammar.MustBuild[host]().Stream(r) {
		got = append(got, fmt.Sprint(tree, err, rest.Len()))
	}
	if diff := cmp.Diff([]string{"&{a [] 1 []} <nil> 1", "<nil> the pipe broke 0"}, got); diff != "" {
		t.Error(diff)
	}
}

// endless reads its text over and over.
type endless struct {
	text string
	at   int
}

func (e *endless) Read(p []byte) (int, error) {
	for i := range p {
		p[i], e.at = e.text[e.at], (e.at+1)%len(e.text)
	}
	return len(p), nil
}

func TestStreamHoldsLittleMemory(t *testing.T) {
	heap := func() int64 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int64(stats.HeapAlloc)
	}
	before, count := heap(), 0
	for _, err := range grammar.MustBuild[host]().Stream(&endless{text: "(host a #;b (port 1)) ;" + strings.Repeat("-", 400) + "\n"}) {
		if count++; err != nil {
			t.Fatal(err)
		} else if count == 20_000 {
			if grown := heap() - before; grown > 2<<20 {
				t.Errorf("the heap has grown by %d bytes", grown)
			}
			break
		}
	}
}
