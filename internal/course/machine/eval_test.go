package machine

import (
	"context"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/internal/course/lang"
	"github.com/sexprc/sexprc/lower"
)

// enter returns the output of a session, and its first error.
func enter(ctx context.Context, s *Session, src string) string {
	var out strings.Builder
	for datum, err := range lower.Stream(strings.NewReader(src)) {
		if err == nil {
			err = s.Enter(ctx, datum, &out)
		}
		if err != nil {
			return err.Error()
		}
	}
	return out.String()
}

func TestTailCallsTakeNoSpace(t *testing.T) {
	for src, language := range map[string]lang.Language{
		"(define (f n) (if (= n 0) 0 (f (- n 1)))) (f 100000)":                                lang.L2,
		"(define (f n) 1 (cond ((= n 0) 0) (else 2 (let ((m (- n 1))) 3 (f m))))) (f 100000)": lang.L3,
		"(def (f n) (and n (or 0 (val m (- n 1) (def k (f m) (cond (else k)))))) (f 100000))": lang.SchemeMinus,
	} {
		s := NewSession(language, Limits{Calls: 2})
		if got := enter(t.Context(), s, src); got != "0\n" || cap(s.machine.frames) > 16 || cap(s.machine.operands) > 16 || cap(s.machine.history) > 16 {
			t.Errorf("%s: got %q with room for %d frames", src, got, cap(s.machine.frames))
		}
	}
}

func TestCallLimitIsExact(t *testing.T) {
	s := NewSession(lang.L2, Limits{Calls: DefaultCalls})
	if got := enter(t.Context(), s, "(define (f n) (if (= n 1) 1 (+ 1 (f (- n 1))))) (f 100000)"); got != "100000\n" {
		t.Errorf("at the limit: %s", got)
	}
	if got := enter(t.Context(), s, "(f 100001)"); !strings.HasPrefix(got, "1:34: recursion is too deep") {
		t.Errorf("past the limit: %s", got)
	}
}

func TestDeepExpressionsInRunawayRecursion(t *testing.T) {
	src := "(define (f) " + strings.Repeat("(+ 1 ", 5000) + "(f)" + strings.Repeat(")", 5001) + " (f)"
	if got := enter(t.Context(), NewSession(lang.L2, Limits{Calls: 10_000}), src); !strings.Contains(got, "--max-calls") {
		t.Errorf("got %s", got)
	}
}

func TestValuesOfAnyShapePrint(t *testing.T) {
	s := NewSession(lang.L3, Limits{Calls: 10, Steps: 2_000_000})
	got := enter(t.Context(), s, "(define (nest n x) (if (= n 0) x (nest (- n 1) (list x)))) (nest 300000 1)")
	if got != strings.Repeat("(", 300_000)+"1"+strings.Repeat(")", 300_000)+"\n" {
		t.Errorf("a deep list prints as %.60s", got)
	}
	s = NewSession(lang.L3, Limits{Calls: 10, Steps: 1000})
	if got := enter(t.Context(), s, "(define (double n x) (if (= n 0) x (double (- n 1) (cons x x)))) (double 99 1)"); !strings.Contains(got, "--max-steps") {
		t.Errorf("a value with 2^99 leaves gives %.60s", got)
	}
}

func TestInterruptionKeepsDefinitions(t *testing.T) {
	s := NewSession(lang.L2, Limits{Calls: 10})
	canceled, cancel := context.WithCancel(t.Context())
	cancel()
	if got := enter(canceled, s, "(define x 7) (define (f) (f)) (f)"); got != "1:26: interrupted" {
		t.Errorf("got %s", got)
	}
	if got := enter(t.Context(), s, "x"); got != "7\n" {
		t.Errorf("afterwards, got %s", got)
	}
}

func TestEachPrimitiveIsListed(t *testing.T) {
	for language, code := range map[lang.Language][]primitive{lang.L3: levelPrimitives(), lang.SchemeMinus: minusPrimitives()} {
		if listed := language.Primitives(); len(primitivesOf(language, code)) != len(listed) {
			t.Errorf("%s has %d primitives, and lists %v", language, len(code), listed)
		}
	}
}
