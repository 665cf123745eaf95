package assist

import (
	"fmt"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/lexer"
)

// library returns one form of some 30 KB, which is far more than a keystroke can weigh.
func library() string {
	var text strings.Builder
	for i := range 300 {
		fmt.Fprintf(&text, "\n  (define (f%d x)\n    (let ((y (g%d x)))\n      (if (pair? y)\n          (car y)\n          \"none\")))\n", i, i)
	}
	return "(library (a) (export) (import)" + text.String() + ")\n"
}

func TestAMistakeIsFoundWhereItWasTyped(t *testing.T) {
	whole, request := library(), named("a.sls")
	opened := Open(whole, request)
	for old, typed := range map[string]string{"(g150 x)))": "(g150 x))", "(g20 x)))": "(g20 x))))", "(let ((y (g290": "(let (((y (g290"} {
		broken := strings.Replace(whole, old, typed, 1)
		d := opened.Edited(broken, request)
		// It stays found while the typing goes on elsewhere.
		for _, lead := range []string{"", "; a\n", "; ab\n"} {
			d = d.Edited(lead+broken, request)
			if found := d.Diagnostics(); len(found) != 1 || found[0].Fix == nil || apply(d.text, []Edit{editOf(found[0].Fix)}) != lead+whole {
				t.Errorf("%s after %q: got %v", typed, lead, found)
			}
		}
	}
}

func TestAWarningOutlastsAnUnfinishedForm(t *testing.T) {
	const misplaced = "(define (f x)\n  (if (pair? x)\n      (car x))\n      (cdr x))\n\n"
	d := Open(misplaced, named("a.sls"))
	for _, rest := range []string{"(", "(g", "(g)"} {
		d = d.Edited(misplaced+rest, named("a.sls"))
	}
	if found := d.Diagnostics(); len(found) != 1 || diag.Of(found[0]) != diag.MisleadingIndent {
		t.Errorf("got %v", found)
	}
}

func TestAnUnfinishedFormKeepsTheDialect(t *testing.T) {
	const text = "(define* (f #:key a) #{a b}#)\n"
	d := Open(text, named("a.scm")).Edited(`"`+text, named("a.scm"))
	if d.file.Dialect != lexer.Guile {
		t.Errorf("got %v", d.file.Dialect)
	}
}
