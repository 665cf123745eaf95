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
	return fmt.Sprintf("%.2f", other.time.Seconds()/r.time.Seconds())
}

func printRow(cells ...string) { fmt.Println("| " + strings.Join(cells, " | ") + " |") }

func printHead(cells ...string) {
	fmt.Println()
	printRow(cells...)
	printRow(append([]string{"---"}, slices.Repeat([]string{"---:"}, len(cells)-1)...)...)
}

// printPeers compares check with the fastest peer on each input.
func (b *bench) printPeers(p programs, inputs []string) {
	peers := b.peers()
	contenders := slices.Concat([]*contender{{name: "`sexprc check`", command: []string{p.sexprc, "check"}}}, peers,
		[]*contender{{name: "`wc -w`", command: []string{"env", "LC_ALL=C", "wc", "-w"}}})
	head, rows := []string{"Input", "Speed over the fastest peer"}, [][]string{}
	for _, c := range contenders {
		head = append(head, c.name)
	}
	for i, input := range inputs {
		results := b.race(contenders, input)
		row := []string{string(corpus.Shapes[i]), "no peer"}
		if len(peers) > 0 {
			row[1] = results[0].timesAsFast(slices.MinFunc(results[1:1+len(peers)], byTime))
		}
		for _, r := range results {
			row = append(row, r.String())
		}
		rows = append(rows, row)
	}
	printHead(head...)
	for _, row := range rows {
		printRow(row...)
	}
}

// paths lists what is timed beside the release.
func paths(p programs) []*contender {
	command := func(args string, slow bool) *contender {
		return &contender{name: "`" + args + "`", command: append([]string{p.sexprc}, strings.Fields(args)...), slow: slow}
	}
	return []*contender{
		command("check", false),
		{name: "`lower.Stream`, with `WithReuse`", command: []string{p.library, "Stream"}},
		{name: "`lower.ReadSexprs`", command: []string{p.library, "ReadSexprs"}},
		{name: "`grammar.Parse`", command: []string{p.library, "Parse"}, slow: true},
		command("fmt", true),
		command("dump --format=sexpr", false),
		command("dump --format=json --compact", false),
		command("dump --format=repr", true),
		command("dump --stage=parse --format=json --compact", true),
	}
}

func (b *bench) printPaths(all []programs, inputs []string) {
	head := []string{"Path"}
	for _, shape := range corpus.Shapes {
		head = append(head, string(shape), "Speed over the release")
	}
	printHead(head...)
	for i, path := range paths(all[0]) {
		row := []string{path.name}
		var contenders []*contender
		for _, p := range all {
			contenders = append(contenders, paths(p)[i])
		}
		for _, input := range inputs {
			results := b.race(contenders, input)
			today, old := results[0], results[len(results)-1]
			row = append(row, today.String(), fmt.Sprintf("%s (%.0f MB)", today.timesAsFast(old), old.peak))
		}
		printRow(row...)
	}
}

func (b *bench) printScaling(p programs) {
	printHead("More input", "`check`", "`fmt`")
	size := 10 * *megabytes
	for _, shape := range corpus.Shapes {
		input := b.input(shape, size)
		printRow(fmt.Sprintf("%s, %d MB", shape, size), b.execute(nil, p.sexprc, "check", input).String(), b.execute(nil, p.sexprc, "fmt", input).String())
	}

	file, err := os.Open(b.input(corpus.Data, *megabytes))
	b.err = cmp.Or(b.err, err)
	var copies []io.Reader
	for range 100 {
		copies = append(copies, io.NewSectionReader(file, 0, int64(*megabytes)*2e6))
	}
	printRow(fmt.Sprintf("data, %d MB through a pipe", 100**megabytes), b.execute(io.MultiReader(copies...), p.sexprc, "check").String(), "")
	b.err = cmp.Or(b.err, file.Close())
}

func (b *bench) printStartUp(all []programs) {
	line := b.path("line.sx")
	b.err = cmp.Or(b.err, os.WriteFile(line, []byte("(define (f x) (+ x 1))\n"), 0o644))
	contenders := []*contender{
		{name: "`sexprc check`", command: []string{all[0].sexprc, "check"}},
		{name: "The release", command: []string{all[len(all)-1].sexprc, "check"}},
		{name: "`sexprc check`, built with `CGO_ENABLED=0`", command: []string{b.build("static", ".", "./cmd/sexprc", "CGO_ENABLED=0"), "check"}},
		{name: "A kong program that does nothing", command: []string{b.build("idle", ".", "./internal/tools/bench/idle")}},
		{name: "`true`", command: []string{"true"}},
	}
	*runs *= 30
	printHead("A one-line file", "ms")
	for i, r := range b.race(contenders, line) {
		printRow(contenders[i].name, fmt.Sprintf("%.2f", milliseconds(r.time)))
	}
}
