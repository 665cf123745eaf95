package astutil_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/astutil"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

func TestQuestions(t *testing.T) {
	for src, want := range map[string]string{
		`a`:         `"a" "" false []`,
		`"a"`:       `"" "" false []`,
		`()`:        `"" "" true []`,
		`(f (x) 1)`: `"" "f" false [f (x) 1]`,
		`((f) . x)`: `"" "" false [(f) x]`,
		`#(f x)`:    `"" "" false [f x]`,
		`#0=(f)`:    `"" "" false [(f)]`,
		`#&f`:       `"" "" false [f]`,
	} {
		x, err := lower.ReadSexpr(src, grammar.WithDialect(lexer.Racket))
		if err != nil {
			t.Fatal(err)
		}
		if got := fmt.Sprintf("%q %q %v %v", astutil.Name(x), astutil.Head(x), astutil.IsNil(x), slices.Collect(astutil.Children(x))); got != want {
			t.Errorf("%s: got %s, want %s", src, got, want)
		}
	}
}
