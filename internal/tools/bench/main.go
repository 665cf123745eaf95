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
	runs = flag.Int("runs", 7, "runs of each command, of which the median counts")
	// A virtual machine may hand idle memory back to its host, and whichever
	// process needs it next then pays for fetching it.
	warm      = flag.Bool("warm", true, "run each command once more, untimed, just before it is timed")
	megabytes = flag.Int("mb", 10, "size of each input")
	release   = flag.String("release", "6e96a7a", "the `commit` to compare with; empty for none")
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
	today := b.programs("", ".")
	programs := []programs{today}
	if *release != "" {
		programs = append(programs, b.programs("old-", b.checkOut(*release)))
	}
	var inputs []string
	for _, shape := range corpus.Shapes {
		inputs = append(inputs, b.input(shape, *megabytes))
	}
	b.printPeers(today, inputs)
	b.printPaths(programs, inputs)
	b.printScaling(today)
	b.printStartUp(programs)
}

// programs are the command, and a user of the library, from one commit.
type programs struct{ sexprc, library string }

func (b *bench) programs(prefix, module string) programs {
	return programs{b.build(prefix+"sexprc", module, "./cmd/sexprc"), b.build(prefix+"library", module, "./"+libraryFolder)}
}

const libraryFolder = "internal/tools/bench/library"

// checkOut returns a copy of the module as it was at a commit.
func (b *bench) checkOut(commit string) string {
	module := b.path("release")
	b.execute(nil, "sh", "-c", `mkdir -p "$1/$2" && git archive "$0" | tar x -C "$1" && cp "$2/main.go" "$1/$2"`, commit, module, libraryFolder)
	return module
}

// input has another process write a file. A child's peak memory is never
// reported as less than its parent's, so this process has to stay small.
func (b *bench) input(shape corpus.Shape, size int) string {
	path := b.path(fmt.Sprint(shape, size, ".sx"))
	b.execute(nil, os.Args[0], "-generate", string(shape), "-mb", fmt.Sprint(size), path)
	return path
}
