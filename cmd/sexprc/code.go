package main

import (
	"fmt"
	"sync/atomic"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/search"
)

// codeFlag is the --code of grep and replace, with the remarks that go with it.
type codeFlag struct {
	Code bool `help:"Match only code. Skip quoted data, binding lists, parameters, case keys and the steps of threading macros."`

	// notCode counts the matches that the flag would have passed over, in all inputs.
	notCode atomic.Int64
}

func (*codeFlag) listSteps(steps []ast.Sexpr, out *console) {
	for _, step := range steps {
		out.say(fmt.Sprintf("%v: passed over %s, a step of a threading macro", step.Span(), source.Quote(search.OneLine(step))))
	}
}

// remark points to the flag, if it would have made a difference.
func (f *codeFlag) remark(out *console) {
	const places = "quoted data, bindings, parameters, case keys or threading steps"
	if n := f.notCode.Load(); n == 1 {
		out.say("1 match is in " + places + "; --code passes over it")
	} else if n > 1 {
		out.say(fmt.Sprint(n, " matches are in ", places, "; --code passes over them"))
	}
}
