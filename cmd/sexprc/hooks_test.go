package main

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/internal/reader/dialect"
)

func TestHooksTakeEveryKnownName(t *testing.T) {
	hooks, err := os.ReadFile("../../.pre-commit-hooks.yaml")
	if err != nil {
		t.Fatal(err)
	}
	files := regexp.MustCompile(string(regexp.MustCompile(`files: &known '(.*)'`).FindSubmatch(hooks)[1]))
	for d := range dialect.All() {
		for _, pattern := range slices.Concat(d.Files, d.Shared) {
			if name := "src/" + strings.ReplaceAll(pattern, "*", "a"); !files.MatchString(name) || files.MatchString(name+".orig") {
				t.Errorf(".pre-commit-hooks.yaml does not take just %s", pattern)
			}
		}
	}
}
