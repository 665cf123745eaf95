package edit

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/source"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/spans"
)

// Clojure's #(f %1 %2) takes as many arguments as its highest parameter says. A
// template that drops that one would break its callers, and still be read.

const parameterMark = "%"

// A function is the offsets of a #( ), and the arguments that it takes.
type function struct {
	start, end int
	fixed      int
	rest       bool
}

// namesParameters reports whether the user has had them in mind.
func (r *rule) namesParameters() bool {
	for spelling := range r.spellings {
		if strings.HasPrefix(spelling, parameterMark) {
			return true
		}
	}
	return strings.Contains(r.template.text, parameterMark)
}

// checkArities reports a function that takes fewer arguments in out than it did. It
// cannot tell which is which if the edits have added or removed some.
func (w *writer) checkArities() error {
	if !w.config.Dialect.Lint.Rules.Has(dialect.FlatFunctions) {
		return nil
	}
	before, after := w.functionsIn(w.text), w.functionsIn(string(w.out))
	if len(before) != len(after) {
		return nil
	}
	surplus := map[function]int{} // they may have changed places
	for i := range before {
		surplus[before[i].arity()]++
		surplus[after[i].arity()]--
	}
	for i, f := range before {
		if f.arity() != after[i].arity() && surplus[f.arity()] > 0 {
			at := spans.Between(source.Whole(w.text, config.New(w.opts...)).Anchor, f.start, f.end)
			d := diag.BadEdit.At(at, "this function would take other arguments, since the template drops a parameter")
			return diag.Say("write it with `fn` first").On(d)
		}
	}
	return nil
}

func (f function) arity() function { return function{fixed: f.fixed, rest: f.rest} }

func (w *writer) functionsIn(text string) (all []function) {
	depth := 0 // within the latest one
	w.tokens(text, true, func(t scan.Token) {
		word := text[t.Start:t.End]
		if depth == 0 && word != w.config.Dialect.Customs.Call {
			return
		} else if depth == 0 {
			all = append(all, function{start: t.Start})
		}
		f := &all[len(all)-1]
		f.end, depth = t.End, depth+t.Kind.Nesting()
		if name, ok := strings.CutPrefix(word, parameterMark); ok && t.Kind == scan.Symbol {
			number, _ := strconv.Atoi(cmp.Or(name, "1")) // that of %& is 0
			f.fixed, f.rest = max(f.fixed, number), f.rest || name == "&"
		}
	})
	return all
}
