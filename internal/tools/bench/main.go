// Bench times sexprc beside other s-expression readers, as whole processes, and
// prints the tables of docs/performance.md. Run it from the module's root.
//
// The benchmarks of the single phases are in this package's tests.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/sexprc/sexprc/internal/tools/corpus"
)

var (
	runs = flag.Int("runs", 9, "runs of each command, of which the median counts")
	// A virtual machine may hand idle memory back to its host, and whichever
	// process needs it next then pays for fetching it.
	warm      = flag.Bool("warm", true, "run each command once more, untimed, just before it is timed")
	megabytes = flag.Int("mb", 10, "size of each input")
	generate  = flag.String("generate", "", "only write the input of this `shape` to the file named after the flags")
)

func main() {
	log.SetFlags(0)
	flag.Parse()
	if *generate != "" {
		check(os.WriteFile(flag.Arg(0), []byte(corpus.Generate(corpus.Shape(*generate), *megabytes*1e6)), 0o644))
		return
	}
	dir, err := os.MkdirTemp("", "sexprc-bench")
	check(err)
	b := &bench{dir: dir}
	b.run()
	check(os.RemoveAll(dir))
	check(b.err)
}

func check(err error) {
	if err != nil {
		log.Fatal("bench: ", err)
	}
}

// A bench holds the programs and the inputs, and the first error.
type bench struct {
	dir string
	err error
}

func (b *bench) path(name string) string { return filepath.Join(b.dir, name) }

func (b *bench) run() {
	sexprc := b.build("sexprc", "./cmd/sexprc")
	contenders := append([]*contender{
		{name: "`sexprc check`", command: []string{sexprc, "check"}},
		{name: "`--dialect=scheme`", command: []string{sexprc, "check", "--dialect=scheme"}},
		{name: "`--dialect=plain`", command: []string{sexprc, "check", "--dialect=plain"}},
		{name: "`lower.ReadSexprs`", command: []string{b.build("keep", "./internal/tools/bench/keep")}},
		{name: "`dump --format=sexpr`", command: []string{sexprc, "dump", "--format=sexpr"}},
		{name: "`dump --format=json --compact`", command: []string{sexprc, "dump", "--format=json", "--compact"}},
		{name: "`--engine=participle`", command: []string{sexprc, "check", "--engine=participle"}, slow: true},
	}, b.peers()...)

	var tables [][]result
	for _, shape := range corpus.Shapes {
		tables = append(tables, b.race(contenders, b.input(shape, *megabytes)))
	}
	if b.err == nil {
		printComparison(contenders, tables)
		b.printScaling(contenders[0], tables)
		b.printStartUp(contenders[0])
	}
}

// input has another process write a file. A child's peak memory is never
// reported as less than its parent's, so this process has to stay small.
func (b *bench) input(shape corpus.Shape, size int) string {
	path := b.path(fmt.Sprint(shape, size, ".sx"))
	b.execute(nil, os.Args[0], "-generate", string(shape), "-mb", fmt.Sprint(size), path)
	return path
}
