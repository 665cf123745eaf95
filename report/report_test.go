package report_test

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/lower"
	"github.com/sexprc/sexprc/report"
)

func TestOtherErrors(t *testing.T) {
	if got := report.Text(nil) + report.Text(errors.New("a\x1b[2Jb")); got != "a<U+001B>[2Jb\n" {
		t.Errorf("got %q", got)
	}
}

func TestColorOnlyAddsCodes(t *testing.T) {
	_, err := lower.ReadSexprs("(a\n(b \"\\q\")", grammar.WithFilename("bell\a"))
	err = fmt.Errorf("loading: %w", err)
	plain, colored := report.Text(err), report.Colored(err)
	if !strings.HasPrefix(plain, "bell<U+0007>:1:1: ") || !strings.Contains(plain, "bell<U+0007>:2:5: ") {
		t.Errorf("want both diagnostics, under a harmless name; got\n%s", plain)
	}
	if stripped := regexp.MustCompile("\x1b\\[[0-9;]*m").ReplaceAllString(colored, ""); colored == plain || stripped != plain {
		t.Errorf("got %q, want %q in colour", colored, plain)
	}
}
