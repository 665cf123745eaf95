package main

import (
	"io"
	"testing"
	"testing/synctest"
	"time"
)

func TestASampleEndsAtAPauseAndLosesNothing(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r, w := io.Pipe()
		go func() {
			for i, piece := range []string{"(a)", "(b)", "(c)", "(d)"} {
				time.Sleep([]time.Duration{time.Hour, 0, time.Millisecond, time.Hour}[i])
				_, _ = io.WriteString(w, piece)
			}
			_ = w.Close()
		}()
		p, first := &pipe{rest: r}, make([]byte, 2)
		_, _ = io.ReadFull(p, first)
		sample, _ := io.ReadAll(p.sample())
		rest, err := io.ReadAll(p)
		if all := string(first) + string(rest); string(sample) != "(a)(b)(c)" || all != "(a)(b)(c)(d)" || err != nil {
			t.Errorf("got the sample %q of %q, and %v", sample, all, err)
		}
	})
}
