package main

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/cmd/sexprgen/internal/load"
)

var (
	seed     = flag.Uint64("seed", 1, "the seed of the random grammars")
	grammars = flag.Int("grammars", 20, "the number of random grammars")
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, path ...string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(path...))
	check(t, err)
	return string(text)
}

func write(t *testing.T, folder, name, text string) {
	t.Helper()
	check(t, os.WriteFile(filepath.Join(folder, name), []byte(text), 0o644))
}

// module returns the folder of a new module that imports ours, and that starts
// with the files of a folder in testdata, if one is named.
func module(t *testing.T, from string) string {
	t.Helper()
	folder := t.TempDir()
	root, err := filepath.Abs("../..")
	check(t, err)
	if from != "" {
		check(t, os.CopyFS(folder, os.DirFS(filepath.Join("testdata", from))))
	}
	const us = "github.com/sexprc/sexprc"
	write(t, folder, "go.mod", strings.Replace(read(t, root, "go.mod"), us, "example.com/calc", 1)+
		"require "+us+" v0.0.0\nreplace "+us+" => "+`"`+filepath.ToSlash(root)+`"`+"\n")
	write(t, folder, "go.sum", read(t, root, "go.sum"))
	t.Setenv("GOWORK", "off")
	// Without the flags that "go env -w" has set, nothing in the build cache would fit.
	flags, err := goCommand(t, ".", "env", "GOFLAGS")
	check(t, err)
	t.Setenv("GOFLAGS", strings.TrimSpace(flags)+" -mod=mod")
	return folder
}

func goCommand(t *testing.T, folder string, args ...string) (string, error) {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), "go", args...)
	cmd.Dir = folder
	out, err := cmd.CombinedOutput()
	return string(out), err
}

func TestCommittedCodeIsCurrent(t *testing.T) {
	for _, j := range []job{
		{folder: "../../grammar", types: []string{"Sexpr"}, reader: true},
		{folder: "../../internal/tools/bench/grammars", types: []string{"Program", "Config"}},
		{folder: "../../internal/examples/pddl", types: []string{"File"}},
	} {
		pkg, err := load.Folder(j.folder, "")
		check(t, err)
		files, err := j.generate(pkg)
		check(t, err)
		for name, want := range files {
			if read(t, j.path(name)) != string(want) {
				t.Errorf("%s is stale; run go generate ./...", j.path(name))
			}
		}
	}
}

// An importer's go.sum has only the modules that package grammar needs.
func TestNeedsNoMoreModulesThanGrammar(t *testing.T) {
	modules := func(pkg string) []string {
		out, err := goCommand(t, ".", "list", "-deps", "-f", "{{with .Module}}{{.Path}}{{end}}", pkg)
		check(t, err)
		return strings.Fields(out)
	}
	known := modules("../../grammar")
	for _, module := range modules(".") {
		if !slices.Contains(known, module) {
			t.Errorf("sexprgen needs %s", module)
		}
	}
}

// TestEnginesAgreeWithParticiple compiles all grammars in one batch, as testdata/batch.
func TestEnginesAgreeWithParticiple(t *testing.T) {
	folder := module(t, "batch")
	source, roots := inventGrammars(*seed, *grammars)
	write(t, folder, "random.go", source)
	roots = append(roots, "Groups", "Negations", "Backtracking", "Methods", "Program", "Values", "Shapes")
	check(t, job{folder: folder, types: roots}.run())
	out, err := goCommand(t, folder, "run", "-gcflags=-N -l", ".")
	if t.Log(out); err != nil {
		t.Fatal(err)
	}
}

// TestTutorial runs the commands of docs/tutorial.md on its files, and compares
// what they print. Another test finds its Go code in those files.
func TestTutorial(t *testing.T) {
	folder, page := module(t, "tutorial"), read(t, "../../docs/tutorial.md")
	steps := regexp.MustCompile(`(?m)^\$ (go generate|go test|cat) ?(.*)\n((?:[^$\x60].*\n)*)`).FindAllStringSubmatch(page, -1)
	if len(steps) < 4 {
		t.Fatalf("the tutorial has only %d commands", len(steps))
	}
	timing := regexp.MustCompile(`\s+[\d.]+s\n`)
	for _, step := range steps {
		var got string
		if step[1] == "cat" {
			got = read(t, folder, step[2])
		} else {
			got, _ = goCommand(t, folder, strings.Fields(step[1] + " " + step[2])[1:]...)
		}
		if squeeze := func(s string) string { return strings.Join(strings.Fields(timing.ReplaceAllString(s, "")), " ") }; squeeze(got) != squeeze(step[3]) {
			t.Fatalf("%s %s prints\n%s", step[1], step[2], got)
		}
	}
}

func TestStaleOutputFailsAndIsRenewed(t *testing.T) {
	const program = `package main
import ("fmt"; "github.com/sexprc/sexprc/grammar")
type Root struct { Port int "parser:\"'port' @Number\"" }
var parser, err = grammar.Build[Root]()
func main() { if err != nil { fmt.Print(err) } else { fmt.Print(parser.Parse("", "door 80")) } }`
	folder := module(t, "")
	expect := func(want string) {
		t.Helper()
		if out, _ := goCommand(t, folder, "run", "."); !strings.Contains(out, want) {
			t.Fatalf("got %s, want %s", out, want)
		}
	}
	write(t, folder, "main.go", program)
	check(t, job{folder: folder, types: []string{"Root"}}.run())
	write(t, folder, "main.go", strings.Replace(program, "'port'", "'door'", 1))
	expect("stale: main.Root has changed; run `go generate`")

	write(t, folder, "root_gen.go", read(t, folder, "root_gen.go")+"<<<<<<< no Go")
	write(t, folder, "main.go", strings.NewReplacer("'port'", "'door'", "Root", "Top", "Port", "Door").Replace(program))
	check(t, job{folder: folder, types: []string{"Top"}}.run())
	expect("&{80} <nil>")

	if err := (job{folder: folder, types: []string{"Top"}, output: "main.go"}).run(); err == nil {
		t.Error("a file written by hand was replaced")
	}
}
