// Package gitignore tells which files git ignores, as git check-ignore does.
package gitignore

import (
	"os"
	"path/filepath"
	"slices"
)

// A Folder holds the rules that are in force in one folder. A nil *Folder
// ignores nothing, and nor do those below it.
type Folder struct {
	// place is its absolute path, without links.
	place string
	// repository is nil outside any.
	repository *repository
	// path is from the top of the repository. It ends in a slash, unless it is "".
	path  string
	rules []rule
	// ignored says that a rule fits it or a folder above, so that none can bring a file back.
	ignored bool
}

// Ignores reports whether git ignores a file in f, or all of a folder.
func (f *Folder) Ignores(name string, isFolder bool) bool {
	return f != nil && f.fits(name, isFolder) && !f.repository.tracks(f.path+name)
}

func (f *Folder) fits(name string, isFolder bool) bool {
	if f.ignored {
		return true
	}
	fromTop := f.path + name
	for _, r := range slices.Backward(f.rules) {
		if r.matches(fromTop, isFolder) {
			return !r.negated
		}
	}
	return false
}

// Enter returns a folder in f.
func (f *Folder) Enter(name string) *Folder {
	if f == nil {
		return nil
	}
	inner := &Folder{place: filepath.Join(f.place, name)}
	switch {
	case isTop(inner.place):
		inner.repository = &repository{top: inner.place}
		inner.rules = inner.repository.rules()
	case f.repository != nil:
		inner.repository, inner.path, inner.rules, inner.ignored = f.repository, f.path+name+"/", f.rules, f.fits(name, true)
	default:
		return inner
	}
	return inner.withOwnRules()
}

// Opened returns f for a search that starts there. If it is ignored, only the
// rules inside it count.
func (f *Folder) Opened() *Folder {
	if f == nil || !f.ignored {
		return f
	}
	return (&Folder{place: f.place, repository: f.repository, path: f.path}).withOwnRules()
}

func (f *Folder) withOwnRules() *Folder {
	file := filepath.Join(f.place, ".gitignore")
	if info, err := os.Lstat(file); err == nil && info.Mode().IsRegular() { // git follows no link to one
		f.rules = append(slices.Clip(f.rules), readRules(file, f.path)...)
	}
	return f
}

// A Finder remembers the folders that it has found. The zero value is ready.
type Finder struct{ folders map[string]*Folder }

// At returns the folder at an absolute path without links.
func (f *Finder) At(place string) *Folder {
	if f.folders == nil {
		f.folders = map[string]*Folder{}
	}
	if f.folders[place] == nil {
		if parent := filepath.Dir(place); parent == place || isTop(place) {
			f.folders[place] = new(Folder).Enter(place)
		} else {
			f.folders[place] = f.At(parent).Enter(filepath.Base(place))
		}
	}
	return f.folders[place]
}
