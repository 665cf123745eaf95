// Repairs measures how well diagnostics find a mistake. It damages each file that
// it is given once in each way, applies the fix of the first diagnostic until
// there is none, and compares the data with the original's.
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

var (
	seed     = flag.Uint64("seed", 1, "seed for the places of the damage")
	largest  = flag.Int("largest", 200_000, "pass over files of more bytes than this")
	only     = flag.String("only", "", "do only the damage whose name contains this")
	parinfer = flag.String("parinfer", "", "`folder` of the npm package parinfer, to measure that too")
	lint     = flag.Bool("lint", false, "measure the warnings for misplaced brackets, and no fixes")
	verbose  = flag.Bool("v", false, "show the misses")
	dialect  lexer.Dialect
)

// A trial is one damaged file, and what came of it.
type trial struct {
	original, damaged string
	// A trial is harmed if sure fixes made other data of it.
	mended, sure, harmed bool
}

func main() {
	flag.TextVar(&dialect, "dialect", lexer.Scheme, "dialect of the files")
	flag.Parse()
	random := rand.New(rand.NewPCG(*seed, 0))
	trials := make([][]trial, len(damages))
	var warnings lintTally
	for _, path := range flag.Args() {
		bytes, err := os.ReadFile(path)
		if err != nil {
			log.Fatal(err)
		}
		src := string(bytes)
		if _, err := read(src); err != nil || len(src) > *largest || !utf8.ValidString(src) {
			continue
		}
		code := codeOf(src)
		if *lint {
			warnings.try(src, code, random)
			continue
		}
		for i, d := range damages {
			if edits := d.choose(code, random); edits != nil && strings.Contains(d.name, *only) {
				trials[i] = append(trials[i], try(path, src, d, edits)...)
			}
		}
	}
	if *lint {
		warnings.print()
		return
	}
	fmt.Println("| Damage | Trials | Mended | Mended and sure | Wrong and sure | parinfer mends |")
	fmt.Println("| --- | ---: | ---: | ---: | ---: | ---: |")
	for i, d := range damages {
		all := trials[i]
		fmt.Printf("| %s | %d | %s | %s | %s | %s |\n", d.name, len(all),
			share(all, func(t trial) bool { return t.mended }),
			share(all, func(t trial) bool { return t.mended && t.sure }),
			share(all, func(t trial) bool { return t.harmed }), parinferShare(all))
	}
}

func share(all []trial, counts func(trial) bool) string {
	n := 0
	for _, t := range all {
		if counts(t) {
			n++
		}
	}
	return fmt.Sprintf("%.1f%%", 100*float64(n)/float64(max(len(all), 1)))
}

func read(src string, opts ...grammar.Option) ([]ast.Sexpr, error) {
	return lower.ReadSexprs(src, append(opts, grammar.WithDialect(dialect))...)
}

// sameData reports whether a text is well formed, and reads as the original does.
func sameData(text, original string) (wellFormed, same bool) {
	got, err := read(text, grammar.WithMaxErrors(1))
	want, _ := read(original)
	return err == nil, err == nil && slices.EqualFunc(got, want, ast.Equal)
}

// try returns no trial if the damage leaves the file well formed.
func try(path, src string, d damage, edits []edit) []trial {
	const mostFixes = 6
	t := trial{original: src, damaged: src, sure: true}
	for _, e := range edits {
		t.damaged = e.apply(t.damaged)
	}
	text := t.damaged
	for fixes := range mostFixes {
		var first *lexer.Diagnostic
		if _, err := read(text, grammar.WithMaxErrors(1)); !errors.As(err, &first) && fixes == 0 {
			return nil
		}
		if first == nil || first.Fix == nil {
			break
		}
		text, t.sure = editOf(first.Fix).apply(text), t.sure && first.Fix.Sure
	}
	wellFormed, same := sameData(text, src)
	if t.mended, t.harmed = same, wellFormed && !same && t.sure; *verbose && !same {
		fmt.Printf("%s: %s; sure: %v\n%s", path, d.name, t.sure, differences(src, text))
	}
	return []trial{t}
}

// differences shows the first lines that differ between two texts.
func differences(want, got string) (shown string) {
	gotLines := strings.Split(got, "\n")
	for i, line := range strings.Split(want, "\n") {
		if i < len(gotLines) && line != gotLines[i] && strings.Count(shown, "\n") < 6 {
			shown += fmt.Sprintf("%5d - %s\n      + %s\n", i+1, line, gotLines[i])
		}
	}
	return shown
}
