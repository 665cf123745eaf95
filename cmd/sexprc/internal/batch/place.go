package batch

import (
	"path/filepath"
	"strings"
	"syscall"

	"github.com/sexprc/sexprc/internal/settings"
)

// A place is a path in each of the ways that a pattern may spell it.
type place struct {
	given, absolute string
	// fromHere is from the current folder, and fromRoot from the folder that was
	// named. Each is "" where it does not apply.
	fromHere, fromRoot string
}

func locate(path string) place {
	at := place{given: path, absolute: absolute(path), fromHere: path}
	if filepath.IsAbs(path) {
		at.fromHere, _ = Within(".", path)
	}
	return at
}

func (p place) child(name string) place {
	child := place{filepath.Join(p.given, name), filepath.Join(p.absolute, name), "", filepath.Join(p.fromRoot, name)}
	if p.fromHere != "" {
		child.fromHere = filepath.Join(p.fromHere, name)
	}
	return child
}

// parent stays at the current folder, since those above it are not the project's.
func (p place) parent() place {
	parent := place{given: filepath.Dir(p.given), absolute: filepath.Dir(p.absolute)}
	if p.fromHere != "" {
		parent.fromHere = filepath.Dir(filepath.Clean(p.fromHere))
	}
	return parent
}

func (p place) fits(g settings.Glob) bool {
	switch {
	case p.fromHere == ".":
		return false
	case (p.fromHere != "" && g.Matches(p.fromHere)) || (p.fromRoot != "" && g.Matches(p.fromRoot)):
		return true
	case filepath.IsAbs(string(g)):
		shells, _ := filepath.Abs(p.given) // as $PWD spells it
		return g.Matches(p.absolute) || g.Matches(shells)
	}
	return p.fromHere == "" && p.fromRoot == "" && g.Matches(p.absolute)
}

func (p place) fitsAnyCase(g settings.Glob) bool {
	return p.fits(g) || (!strings.Contains(string(g), "/") && settings.Glob(strings.ToLower(string(g))).Matches(strings.ToLower(p.given)))
}

// Within returns the way from a folder to a path inside it. It leads through no link.
func Within(folder, path string) (local string, inside bool) {
	local, err := filepath.Rel(realPath(folder), realPath(path))
	if err != nil || !filepath.IsLocal(local) {
		return "", false
	}
	return local, true
}

// realPath returns the absolute path without links. What does not exist stays as it is.
func realPath(path string) string {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return absolute(resolved)
	}
	if path = absolute(path); filepath.Dir(path) == path {
		return path
	}
	return filepath.Join(realPath(filepath.Dir(path)), filepath.Base(path))
}

func absolute(path string) string {
	if filepath.IsAbs(path) {
		return filepath.Clean(path)
	}
	work, _ := syscall.Getwd() // os.Getwd may give a path through a link, from which .. leads elsewhere
	return filepath.Join(work, path)
}
