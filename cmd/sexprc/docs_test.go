package main

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const root = "../.."

// blocks returns the fenced blocks of one language in each page of the manual.
func blocks(t *testing.T, language string) map[string][]string {
	t.Helper()
	pages, _ := filepath.Glob(filepath.Join(root, "docs", "*.md")) // the pattern is valid
	fence := regexp.MustCompile("(?ms)^```" + language + "\n(.*?)^```$")
	found := map[string][]string{}
	for _, page := range append(pages, filepath.Join(root, "README.md")) {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range fence.FindAllStringSubmatch(string(text), -1) {
			found[filepath.Base(page)] = append(found[filepath.Base(page)], match[1])
		}
	}
	if len(found) == 0 {
		t.Fatalf("the manual has no %s blocks", language)
	}
	return found
}

// TestManualCommands runs each "$ " line of each console block, with the "> "
// lines that continue it, and compares the output. A page has one folder.
func TestManualCommands(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("no shell")
	}
	session := regexp.MustCompile(`(?m)^\$ (.*\n(?:>.*\n)*)((?:[^$\n].*\n|\n)*)`)
	continuation := regexp.MustCompile(`(?m)^> ?`)
	for page, transcripts := range blocks(t, "console") {
		dir := t.TempDir()
		for _, step := range session.FindAllStringSubmatch(strings.Join(transcripts, ""), -1) {
			line := strings.ReplaceAll(continuation.ReplaceAllString(step[1], ""), "go run ./cmd/sexprc", "sexprc")
			cmd := exec.CommandContext(t.Context(), "sh", "-c", line)
			cmd.Dir, cmd.Env = dir, append(os.Environ(), "SEXPRC_DIALECT=")
			got, _ := cmd.CombinedOutput() // many of them show an error
			if diff := cmp.Diff(step[2], string(got)); diff != "" {
				t.Errorf("%s: %s(-shown +got):\n%s", page, line, diff)
			}
		}
	}
}

// TestManualCode checks that each Go block is taken from code that is compiled.
func TestManualCode(t *testing.T) {
	squeeze := func(code string) string { return strings.Join(strings.Fields(code), " ") }
	var code strings.Builder
	if err := filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
		if err == nil && strings.HasSuffix(path, ".go") {
			var text []byte
			text, err = os.ReadFile(path)
			code.WriteString(squeeze(string(text)))
		}
		return err
	}); err != nil {
		t.Fatal(err)
	}
	for page, excerpts := range blocks(t, "go") {
		for _, excerpt := range excerpts {
			if !strings.Contains(code.String(), squeeze(excerpt)) {
				t.Errorf("%s shows code that no Go file has:\n%s", page, excerpt)
			}
		}
	}
}

// TestManualRecipes checks the commands that build and test, which are too slow
// to run here: each is in a recipe of the justfile.
func TestManualRecipes(t *testing.T) {
	recipes, err := os.ReadFile(filepath.Join(root, "justfile"))
	if err != nil {
		t.Fatal(err)
	}
	for page, scripts := range blocks(t, "sh") {
		for line := range strings.Lines(strings.Join(scripts, "")) {
			if line = strings.TrimSpace(line); strings.Contains(" "+line, " go ") && !strings.Contains(string(recipes), line) {
				t.Errorf("%s shows %q, which the justfile does not have", page, line)
			}
		}
	}
}
