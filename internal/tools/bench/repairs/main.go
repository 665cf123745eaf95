// Repairs measures how well diagnostics find a mistake. It damages each file that
// it is given once in each way, applies the fix of the first diagnostic until
// there is none, and compares the data with the original's.
//
// With -fit, it looks for better values of the numbers in guess/tuning.go.
package main

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lexer"
)

var (
	seed     = flag.Uint64("seed", 1, "seed for the places of the damage")
	largest  = flag.Int("largest", 200_000, "pass over files of more bytes than this")
	only     = flag.String("only", "", "do only the damage whose name contains this")
	parinfer = flag.String("parinfer", "", "`folder` of the npm package parinfer, to measure that too")
	lint     = flag.Bool("lint", false, "measure the warnings for misplaced brackets, and no fixes")
	fit      = flag.Int("fit", 0, "fit the tuning in so many `passes` to every other file, and judge it by the rest")
	verbose  = flag.Bool("v", false, "show the misses")
)

func main() {
	var options []grammar.Option
	flag.Func("dialect", "dialect of the files; by default each one's name and text choose it", func(name string) error {
		var d lexer.Dialect
		err := d.UnmarshalText([]byte(name))
		options = append(options, grammar.WithDialect(d))
		return err
	})
	flag.Parse()
	var samples []*sample
	for _, path := range flag.Args() {
		if s := load(path, options); s != nil {
			samples = append(samples, s)
		}
	}

	random := rand.New(rand.NewPCG(*seed, 0))
	switch {
	case *lint:
		var warnings lintTally
		for _, s := range samples {
			warnings.try(s, random)
		}
		warnings.print()
	case *fit > 0:
		var halves [2][]*sample
		for i, s := range samples {
			halves[i%2] = append(halves[i%2], s)
		}
		fitTuning(trialsOf(halves[0], random), trialsOf(halves[1], random), *fit)
	default:
		printRates(trialsOf(samples, random))
	}
}

// trialsOf leaves out any damage after which a file is still well formed.
func trialsOf(samples []*sample, random *rand.Rand) (trials []trial) {
	for _, s := range samples {
		code := s.code()
		for _, d := range damages {
			t := trial{s, d.name, s.src}
			for _, e := range d.choose(code, random) {
				t.damaged = e.apply(t.damaged)
			}
			if !s.isWellFormed(t.damaged) && strings.Contains(d.name, *only) {
				trials = append(trials, t)
			}
		}
	}
	return trials
}

// A tally counts outcomes.
type tally struct{ trials, mended, safe, harmed int }

func (t *tally) add(o outcome) {
	t.trials++
	switch {
	case o.mended && o.sure:
		t.mended, t.safe = t.mended+1, t.safe+1
	case o.mended:
		t.mended++
	case o.harmed:
		t.harmed++
	}
}

// String gives the counts as cells of a table.
func (t tally) String() string {
	return fmt.Sprintf("%d | %s | %s | %s", t.trials, percent(t.mended, t.trials), percent(t.safe, t.trials), percent(t.harmed, t.trials))
}

func percent(part, whole int) string {
	return fmt.Sprintf("%.1f%%", 100*float64(part)/float64(max(whole, 1)))
}

func printRates(trials []trial) {
	byDamage, tallies := map[string][]trial{}, map[string]tally{}
	for _, t := range trials {
		o, counts := t.run(), tallies[t.damage]
		if counts.add(o); *verbose && !o.mended {
			fmt.Printf("%s: %s; sure: %v\n%s", t.path, t.damage, o.sure, differences(t.src, o.text))
		}
		byDamage[t.damage], tallies[t.damage] = append(byDamage[t.damage], t), counts
	}
	fmt.Println("| Damage | Trials | Mended | Mended and sure | Wrong and sure | parinfer mends |")
	fmt.Println("| --- | ---: | ---: | ---: | ---: | ---: |")
	for _, d := range damages {
		fmt.Printf("| %s | %v | %s |\n", d.name, tallies[d.name], parinferShare(byDamage[d.name]))
	}
}
