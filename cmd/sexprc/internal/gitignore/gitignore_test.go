package gitignore

import (
	"flag"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var rounds = flag.Int("rounds", 40, "sets of random rules to compare with git")

// A clone is a repository that none of the user's settings reach.
type clone struct {
	*testing.T
	top string
}

func newClone(t *testing.T) clone {
	t.Helper()
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip("git is missing")
	}
	top, _ := filepath.EvalSymlinks(t.TempDir())
	t.Setenv("HOME", top)
	t.Setenv("XDG_CONFIG_HOME", "")
	c := clone{t, top}
	c.git("init")
	return c
}

func (c clone) git(args ...string) string {
	c.Helper()
	cmd := exec.CommandContext(c.Context(), "git", append([]string{"-C", c.top, "-c", "user.name=a", "-c", "user.email=a@example.com"}, args...)...)
	out, err := cmd.Output()
	if err != nil && (args[0] != "check-ignore" || cmd.ProcessState.ExitCode() != 1) {
		c.Fatalf("git %s: %v", args[0], err)
	}
	return string(out)
}

func (c clone) write(name, text string) {
	c.Helper()
	path := filepath.Join(c.top, name)
	_ = os.MkdirAll(filepath.Dir(path), 0o777) // writing fails too
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		c.Fatal(err)
	}
}

// compare holds the files to git check-ignore, and returns those that it ignores.
func (c clone) compare(files []string, rules ...string) []string {
	c.Helper()
	ignored := strings.FieldsFunc(c.git(append([]string{"check-ignore", "--"}, files...)...), func(r rune) bool { return r == '\n' })
	var finder Finder
	for _, file := range files {
		path := filepath.Join(c.top, file)
		if got := finder.At(filepath.Dir(path)).Ignores(filepath.Base(path), false); got != slices.Contains(ignored, file) {
			c.Fatalf("under %q, %s is ignored: %v, but not so to git", rules, file, got)
		}
	}
	return ignored
}

func TestRandomRulesAgreeWithGit(t *testing.T) {
	c, random := newClone(t), rand.New(rand.NewPCG(1, 2))
	pick := func(from ...string) string { return from[random.IntN(len(from))] }
	var files []string
	for _, folder := range []string{"", "a/", "b/", "a/a/", "a/b/", "b/a/", "a/b/a/", "ab/b/"} {
		for _, name := range []string{"x.scm", "y1.el", "ba", "{a,b}", "#x", "!x", "x y", "]", "-"} {
			files = append(files, folder+name)
			c.write(folder+name, "")
		}
	}
	for range *rounds {
		var texts []string
		for _, file := range []string{".git/info/exclude", ".gitignore", "a/.gitignore"} {
			var text strings.Builder
			for range random.IntN(4) {
				parts := make([]string, 1+random.IntN(3))
				for i := range parts {
					parts[i] = pick("a", "b", "a", "b", "*", "*", "**", "**", "***", "*.scm", "x.*", "?", "a*", "*a", "**a", "[ab]", "[!a]*", "a[^x]*", "[]-]",
						"[!-]", "*[[:digit:]]*", "[[:punct:]]*", "[a", "{a,b}", "#x", `\#x`, `\!x`, `x\ y`)
				}
				text.WriteString(pick("", "", "!") + pick("", "", "/") + strings.Join(parts, "/") + pick("", "", "/") + pick("\n", "\n", "\r\n", " \n"))
			}
			texts = append(texts, text.String())
			c.write(file, text.String())
		}
		c.compare(files, texts...)
	}
}

func TestWhatOnlyGitKnows(t *testing.T) {
	c := newClone(t)
	files := []string{"out/deep/kept.el", "out/made.el", "mine.el", "local.el", "src.el"}
	for _, file := range files {
		c.write(file, "")
	}
	c.write(".gitignore", "out/\n")
	c.write(".git/info/exclude", "local.el\n")
	c.write("my-rules", "mine.el\n")
	c.git("config", "core.excludesFile", "~/my-rules")
	c.git("add", "-f", ".gitignore", files[0])
	c.git("commit", "-m", "start")
	c.git("worktree", "add", "second")
	for _, c := range []clone{c, {t, filepath.Join(c.top, "second")}} {
		if got := c.compare(files); !slices.Equal(got, files[1:4]) {
			t.Errorf("ignored %q", got)
		}
		if new(Finder).At(c.top).Ignores("out", true) {
			t.Error("a folder with a tracked file is passed over")
		}
	}
}
