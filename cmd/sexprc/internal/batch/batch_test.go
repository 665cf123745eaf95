package batch_test

import (
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/sexprc/sexprc/cmd/sexprc/internal/batch"
)

func TestOrderedKeepsTheOrder(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		delays := []time.Duration{9, 1, 5, 0, 7, 2}
		sleep := func(d time.Duration) time.Duration {
			time.Sleep(d)
			return d
		}
		if got := slices.Collect(batch.Ordered(delays, sleep)); !slices.Equal(got, delays) {
			t.Errorf("got %v", got)
		}
		// synctest fails the test if leaving early leaves a goroutine behind.
		for range batch.Ordered(slices.Repeat(delays, 1000), sleep) {
			break
		}
	})
}

func TestProgressShowsOnlyWhenSlow(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var terminal strings.Builder
		var p batch.Progress
		p.Start(&terminal, 3, time.Second)
		time.Sleep(900 * time.Millisecond)
		p.Aside(func() { terminal.WriteString("early\n") })
		p.Files.Add(2)
		p.Bytes.Add(5e6)
		time.Sleep(200 * time.Millisecond)
		p.Stop()
		time.Sleep(time.Minute)
		if got, want := terminal.String(), "early\n\r2 of 3 files done, 5 MB read\x1b[K\r\x1b[K"; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	})
}
