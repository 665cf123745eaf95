package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"slices"
	"time"
)

// A contender is a command that reads the file named after it.
type contender struct {
	name    string
	command []string
	// slow ones run three times at most, and cold.
	slow bool
}

type result struct {
	time time.Duration
	peak float64 // in MB
}

func byTime(x, y result) int { return cmp.Compare(x.time, y.time) }

func (b *bench) execute(stdin io.Reader, command ...string) result {
	if b.err != nil {
		return result{}
	}
	cmd := exec.CommandContext(context.Background(), command[0], command[1:]...)
	cmd.Stdin, cmd.Stderr = stdin, os.Stderr
	start := time.Now()
	if err := cmd.Run(); err != nil {
		b.err = fmt.Errorf("%v: %w", command, err)
		return result{}
	}
	return result{time.Since(start), float64(peakMemory(cmd.ProcessState)) / 1e6}
}

func (b *bench) build(name, pkg string, env ...string) string {
	b.execute(nil, slices.Concat([]string{"env"}, env, []string{"go", "build", "-o", b.path(name), pkg})...)
	return b.path(name)
}

// race runs the contenders in turn, so that a busy moment slows them alike,
// and returns the median run of each.
func (b *bench) race(contenders []*contender, input string) (medians []result) {
	all := make([][]result, len(contenders))
	for round := range max(*runs, 1) {
		for i, c := range contenders {
			command := append(slices.Clip(c.command), input)
			if *warm && !c.slow {
				b.execute(nil, command...)
			}
			if !c.slow || round < 3 {
				all[i] = append(all[i], b.execute(nil, command...))
			}
		}
	}
	for _, results := range all {
		slices.SortFunc(results, byTime)
		medians = append(medians, results[len(results)/2])
	}
	return medians
}
