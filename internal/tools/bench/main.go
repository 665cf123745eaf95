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
	megabytes = flag.Int("mb", 50, "size of each input; the single paths get a fifth of it")
	only      = flag.String("only", "", "print just one `table`: peers, paths, scaling or start-up")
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
	p := programs{b.build("sexprc", "./cmd/sexprc"), b.build("library", "./internal/tools/bench/library")}
	for _, table := range []struct {
		name  string
		print func(programs)
	}{{"peers", b.printPeers}, {"paths", b.printPaths}, {"scaling", b.printScaling}, {"start-up", b.printStartUp}} {
		if *only == "" || *only == table.name {
			table.print(p)
		}
	}
}

// programs are the command, and a user of the library.
type programs struct{ sexprc, library string }

// input has another process write a file. A child's peak memory is never
// reported as less than its parent's, so this process has to stay small.
func (b *bench) input(shape corpus.Shape, size int) string {
	path := b.path(fmt.Sprint(shape, size, ".sx"))
	b.execute(nil, os.Args[0], "-generate", string(shape), "-mb", fmt.Sprint(size), path)
	return path
}
