package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestPageIsCurrent(t *testing.T) {
	want, err := page("../../diag")
	if err != nil {
		t.Fatal(err)
	}
	if got, err := os.ReadFile("../../../docs/codes.md"); err != nil || string(got) != want {
		t.Errorf("docs/codes.md is stale (%v); run go generate ./internal/diag", err)
	}
}

func TestRefusals(t *testing.T) {
	const good = "// BadDot is a dot.\nBadDot Code = \"bad-dot\"\n"
	for constants, want := range map[string]string{
		good + good:                 "bad-dot is declared twice",
		"BadDot Code = \"bad-dot\"": `must start with "BadDot is"`,
		"// BadDot is a dot.\nBadDot Code = \"Bad_Dot\"": "must be its name",
	} {
		folder := t.TempDir()
		source := "package diag\n// Dots.\nconst (\n" + constants + "\n)\n"
		if err := os.WriteFile(filepath.Join(folder, "codes_dots.go"), []byte(source), 0o600); err != nil {
			t.Fatal(err)
		}
		if _, err := page(folder); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", constants, err, want)
		}
	}
}
