// Sexprgen writes a parser for a grammar that is declared in participle struct
// tags. Put this line beside the structs, and run "go generate":
//
//	//go:generate go run github.com/sexprc/sexprc/cmd/sexprgen --type=Program
//
// It writes program_gen.go, which grammar.Build[Program] then uses in place of
// reflection. Options such as the dialect and participle.UseLookahead are still
// given to Build. If the structs change, Build fails until sexprgen is run
// again. Its earlier output need not compile for that.
//
// The members of a union are those of the package's calls to participle.Union.
// If it has no such call, they are its tagged structs that implement the interface.
//
// Usage:
//
//	sexprgen --type=NAME[,NAME...] [--output=FILE] [FOLDER]
package main

// Importers run this command with their own go.sum, so it may import only what
// package grammar does, and the standard library.

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/sexprc/sexprc/cmd/sexprgen/internal/emit"
	"github.com/sexprc/sexprc/cmd/sexprgen/internal/gofile"
	"github.com/sexprc/sexprc/cmd/sexprgen/internal/load"
	"github.com/sexprc/sexprc/cmd/sexprgen/internal/own"
	"github.com/sexprc/sexprc/internal/reader/tags"
)

// A job is one run of the command.
type job struct {
	folder, output string
	types          []string
	// testPackage is set if the directive stands in a test file.
	testPackage string
	// reader asks for sexprc's own engine.
	reader bool
}

func main() {
	var j job
	types := flag.String("type", "", "the root `types` of the grammars, with commas between")
	flag.StringVar(&j.output, "output", "", "the `file` to write (default TYPE_gen.go)")
	flag.BoolVar(&j.reader, "reader", false, "write sexprc's own scanner and parser; only for its package grammar")
	flag.Usage = func() {
		fmt.Fprintln(os.Stderr, "Usage: sexprgen --type=NAME[,NAME...] [--output=FILE] [FOLDER]")
		fmt.Fprintln(os.Stderr, "Writes a parser for the participle struct tags of a type, for grammar.Build to use.")
		flag.PrintDefaults()
	}
	flag.Parse()
	j.folder, j.types = filepath.Clean(flag.Arg(0)), strings.Split(*types, ",")
	if *types == "" || flag.NArg() > 1 || (j.output != "" && len(j.types) > 1) {
		flag.Usage()
		os.Exit(2)
	}
	if strings.HasSuffix(os.Getenv("GOFILE"), "_test.go") {
		j.testPackage = os.Getenv("GOPACKAGE")
	}
	if err := j.run(); err != nil {
		fmt.Fprintln(os.Stderr, "sexprgen:", err)
		os.Exit(1)
	}
}

func (j job) run() error {
	pkg, err := load.Folder(j.folder, j.testPackage)
	if err != nil {
		return err
	}
	files, err := j.generate(pkg)
	if err != nil {
		return err
	}
	for name, text := range files {
		if err := gofile.Write(j.path(name), text); err != nil {
			return err
		}
	}
	// The parser of a type that is gone could never compile again.
	for name, root := range pkg.Orphans() {
		if files[name] == nil {
			if err := os.Remove(filepath.Join(j.folder, name)); err != nil {
				return err
			}
			fmt.Fprintf(os.Stderr, "sexprgen: removed %s, since there is no type %s any more\n", name, root)
		}
	}
	return nil
}

// generate returns the files to write, by their paths from the folder.
func (j job) generate(pkg *load.Package) (map[string][]byte, error) {
	files := map[string][]byte{}
	tokens := own.CollectTokens()
	for _, name := range j.types {
		root, err := pkg.Lookup(name)
		if err != nil {
			return nil, err
		}
		g, err := tags.Read(root, tokens.Check)
		if err != nil {
			return nil, pkg.Explain(root, err)
		}
		if j.reader {
			return own.Files(g, tokens)
		}
		file := j.fileFor(name)
		if files[file] != nil {
			return nil, errors.New("two of the types would both be written to " + file)
		}
		if files[file], err = emit.Parser(pkg, g); err != nil {
			return nil, pkg.Explain(root, err)
		}
	}
	return files, nil
}

func (j job) fileFor(root string) string {
	switch {
	case j.output != "":
		return filepath.Clean(j.output)
	case j.testPackage != "":
		return strings.ToLower(root) + "_gen_test.go"
	}
	return strings.ToLower(root) + "_gen.go"
}

func (j job) path(name string) string {
	if filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(j.folder, name)
}
