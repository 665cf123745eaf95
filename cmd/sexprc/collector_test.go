package main

import (
	"math"
	"testing"
)

func TestTheTighterMemoryLimitHolds(t *testing.T) {
	const none = math.MaxUint64
	for _, c := range []struct {
		container, addressSpace uint64
		want                    int64
	}{
		{none, none, math.MaxInt64},
		{400 << 20, none, 300 << 20},
		{none, 2000 << 20, 400 << 20},
		{none, 1000 << 20, 128 << 20},
		{400 << 20, 1800 << 20, 200 << 20},
	} {
		if got := limitWithin(c.container, c.addressSpace); got != c.want {
			t.Errorf("limitWithin(%d, %d) = %d, want %d", c.container, c.addressSpace, got, c.want)
		}
	}
}
