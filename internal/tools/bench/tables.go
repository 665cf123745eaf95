package main

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/sexprc/sexprc/internal/tools/corpus"
)

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1e3 }

func (r result) String() string { return fmt.Sprintf("%.0f ms, %.0f MB", milliseconds(r.time), r.peak) }

// timesAsFast returns how much faster r is than other.
func (r result) timesAsFast(other result) string {
	return fmt.Sprintf("%.1f", other.time.Seconds()/r.time.Seconds())
}

func printRow(cells ...string) { fmt.Println("| " + strings.Join(cells, " | ") + " |") }

func printHead(cells ...string) {
	fmt.Println()
	printRow(cells...)
	printRow(append([]string{"---"}, slices.Repeat([]string{"---:"}, len(cells)-1)...)...)
}

// raceShapes returns the results of each contender, on each shape of input.
func (b *bench) raceShapes(contenders []*contender, megabytes int) [][]result {
	results := make([][]result, len(contenders))
	for _, shape := range corpus.Shapes {
		for i, r := range b.race(contenders, b.input(shape, megabytes)) {
			results[i] = append(results[i], r)
		}
	}
	return results
}

func printShapes(title string) {
	head := []string{title}
	for _, shape := range corpus.Shapes {
		head = append(head, string(shape))
	}
	printHead(head...)
}

// printPeers gives the speed of each of our ways to read over that of the fastest peer.
func (b *bench) printPeers(p programs) {
	ours := []*contender{
		{name: "`sexprc check`", command: []string{p.sexprc, "check"}},
		{name: "`sexprc check`, on one core", command: []string{"env", "GOMAXPROCS=1", p.sexprc, "check"}},
		{name: "`lower.Stream`, with `WithReuse`", command: []string{p.library, "Stream"}},
	}
	peers := b.peers()
	contenders := slices.Concat(ours, peers)
	results := b.raceShapes(contenders, *megabytes)
	printShapes(fmt.Sprintf("Reader, %d MB", *megabytes))
	for i, c := range contenders {
		row := []string{c.name}
		for shape, r := range results[i] {
			cell := r.String()
			if i < len(ours) && len(peers) > 0 {
				fastest := slices.MinFunc(results[len(ours):], func(x, y []result) int { return byTime(x[shape], y[shape]) })
				cell = fmt.Sprintf("**%s×** %s", r.timesAsFast(fastest[shape]), r)
			}
			row = append(row, cell)
		}
		printRow(row...)
	}
}

func (b *bench) printPaths(p programs) {
	command := func(args string, slow bool) *contender {
		return &contender{name: "`" + args + "`", command: append([]string{p.sexprc}, strings.Fields(args)...), slow: slow}
	}
	paths := []*contender{
		{name: "`lower.ReadSexprs`", command: []string{p.library, "ReadSexprs"}},
		{name: "`grammar.Parse`", command: []string{p.library, "Parse"}, slow: true},
		command("fmt", true),
		command("dump --format=sexpr", false),
		command("dump --format=json --compact", false),
		command("dump --format=repr", true),
	}
	size := max(*megabytes/5, 1)
	printShapes(fmt.Sprintf("Path, %d MB", size))
	for i, results := range b.raceShapes(paths, size) {
		row := []string{paths[i].name}
		for _, r := range results {
			row = append(row, r.String())
		}
		printRow(row...)
	}
}

func (b *bench) printScaling(p programs) {
	printHead("More input", "`check`", "`fmt`")
	size := 2 * *megabytes
	for _, shape := range corpus.Shapes {
		input := b.input(shape, size)
		printRow(fmt.Sprintf("%s, %d MB", shape, size), b.execute(nil, p.sexprc, "check", input).String(), b.execute(nil, p.sexprc, "fmt", input).String())
	}

	file, err := os.Open(b.input(corpus.Data, *megabytes))
	b.err = cmp.Or(b.err, err)
	var copies []io.Reader
	for range 20 {
		copies = append(copies, io.NewSectionReader(file, 0, int64(*megabytes)*2e6))
	}
	printRow(fmt.Sprintf("data, %d MB through a pipe", 20**megabytes), b.execute(io.MultiReader(copies...), p.sexprc, "check").String(), "")
	b.err = cmp.Or(b.err, file.Close())
}

func (b *bench) printStartUp(p programs) {
	line := b.path("line.sx")
	b.err = cmp.Or(b.err, os.WriteFile(line, []byte("(define (f x) (+ x 1))\n"), 0o644))
	contenders := []*contender{
		{name: "`sexprc check`", command: []string{p.sexprc, "check"}},
		{name: "`sexprc check`, built with `CGO_ENABLED=0`", command: []string{b.build("static", "./cmd/sexprc", "CGO_ENABLED=0"), "check"}},
		{name: "A kong program that does nothing", command: []string{b.build("idle", "./internal/tools/bench/idle")}},
		{name: "`true`", command: []string{"true"}},
	}
	*runs *= 30
	printHead("A one-line file", "ms")
	for i, r := range b.race(contenders, line) {
		printRow(contenders[i].name, fmt.Sprintf("%.2f", milliseconds(r.time)))
	}
}
