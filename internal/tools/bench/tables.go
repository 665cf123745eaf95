package main

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"time"

	"github.com/sexprc/sexprc/internal/tools/corpus"
)

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1e3 }

// printComparison takes a table of results for each shape.
func printComparison(contenders []*contender, tables [][]result) {
	for s, results := range tables {
		var rival time.Duration
		for i, c := range contenders {
			if c.rival && (rival == 0 || results[i].time < rival) {
				rival = results[i].time
			}
		}
		fmt.Printf("| %s | ms | MB/s | Peak MB | Time over `check` | Speed over the peers |\n", corpus.Shapes[s])
		fmt.Println("| --- | ---: | ---: | ---: | ---: | ---: |")
		for i, r := range results {
			speed := "no peer"
			if rival > 0 {
				speed = fmt.Sprintf("%.2f", rival.Seconds()/r.time.Seconds())
			}
			fmt.Printf("| %s | %.0f | %.1f | %.0f | %.2f | %s |\n", contenders[i].name, milliseconds(r.time),
				float64(*megabytes)/r.time.Seconds(), r.peak, r.time.Seconds()/results[0].time.Seconds(), speed)
		}
		fmt.Println()
	}
}

func (b *bench) printScaling(check *contender, tables [][]result) {
	fmt.Println("| `check` on more input | ms | Peak MB | Time over the first input |\n| --- | ---: | ---: | ---: |")
	row := func(name string, r, base result) {
		fmt.Printf("| %s | %.0f | %.0f | %.1f |\n", name, milliseconds(r.time), r.peak, r.time.Seconds()/base.time.Seconds())
	}
	for s, shape := range corpus.Shapes {
		size := 10 * *megabytes
		row(fmt.Sprintf("%s, %d MB", shape, size), b.race([]*contender{check}, b.input(shape, size))[0], tables[s][0])
	}

	var copies []io.Reader
	file, err := os.Open(b.input(corpus.Data, *megabytes))
	b.err = cmp.Or(b.err, err)
	for range 100 {
		copies = append(copies, io.NewSectionReader(file, 0, int64(*megabytes)*2e6))
	}
	row(fmt.Sprintf("data, %d MB through a pipe", 100**megabytes), b.execute(io.MultiReader(copies...), check.command...), tables[1][0])
	b.err = cmp.Or(b.err, file.Close())
	fmt.Println()
}

func (b *bench) printStartUp(check *contender) {
	line := b.path("line.sx")
	b.err = cmp.Or(b.err, os.WriteFile(line, []byte("(define (f x) (+ x 1))\n"), 0o644))
	contenders := []*contender{
		{name: "`sexprc check`, as `go build` makes it", command: check.command},
		{name: "`sexprc check`, with `CGO_ENABLED=0`", command: []string{b.build("static", "./cmd/sexprc", "CGO_ENABLED=0"), "check"}},
		{name: "A kong program that does nothing, as `go build` makes it", command: []string{b.build("idle", "./internal/tools/bench/idle")}},
		{name: "`true`", command: []string{"true"}},
	}
	*runs *= 10
	fmt.Println("| A one-line file | ms |\n| --- | ---: |")
	for i, r := range b.race(contenders, line) {
		fmt.Printf("| %s | %.1f |\n", contenders[i].name, milliseconds(r.time))
	}
}
