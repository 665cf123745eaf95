package gitignore

import (
	"cmp"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"
)

// A repository is a work tree of git's. Where git itself cannot be run, it has
// the default settings and tracks nothing.
type repository struct {
	top string
	// tracked holds the tracked files that a rule fits, and their folders. It is nil until needed.
	tracked map[string]bool
}

func isTop(folder string) bool {
	_, err := os.Stat(filepath.Join(folder, ".git"))
	return err == nil
}

// rules returns those that come before any .gitignore: the user's, and the clone's.
func (r *repository) rules() []rule {
	home, _ := os.UserHomeDir() // without one, there is no such file
	byDefault := filepath.Join(cmp.Or(os.Getenv("XDG_CONFIG_HOME"), filepath.Join(home, ".config")), "git", "ignore")
	users := cmp.Or(strings.TrimSpace(r.ask("config", "--path", "core.excludesFile")), byDefault)
	// In a submodule or a second work tree, files lead to the real .git.
	data := filepath.Join(r.top, ".git")
	if to, ok := strings.CutPrefix(contents(data), "gitdir: "); ok {
		data = from(r.top, to)
		data = from(data, contents(filepath.Join(data, "commondir")))
	}
	return append(readRules(from(r.top, users), ""), readRules(filepath.Join(data, "info", "exclude"), "")...)
}

// tracks reports whether git tracks a path that a rule fits, or a file below it.
func (r *repository) tracks(fromTop string) bool {
	if r.tracked == nil {
		r.tracked = map[string]bool{}
		for file := range strings.SplitSeq(r.ask("ls-files", "-z", "--cached", "--ignored", "--exclude-standard"), "\x00") {
			for ; !r.tracked[file]; file = path.Dir(file) {
				r.tracked[file] = true
			}
		}
	}
	return r.tracked[fromTop]
}

// ask returns what git prints, or "". A repository's settings may name a program
// to watch its files, which must not be run.
func (r *repository) ask(args ...string) string {
	answer, _ := exec.Command("git", append([]string{"-C", r.top, "-c", "core.fsmonitor="}, args...)...).Output()
	return string(answer)
}

// contents returns the one line of a file, or "".
func contents(file string) string {
	text, _ := os.ReadFile(file)
	return strings.TrimSpace(string(text))
}

func from(folder, path string) string {
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(folder, path)
}
