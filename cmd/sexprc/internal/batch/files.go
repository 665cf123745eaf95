// Package batch finds the files in folders and works through them in parallel.
package batch

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/sexprc/sexprc/cmd/sexprc/internal/gitignore"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/settings"
)

// usual names the files that every folder yields. It never grows: a script
// that is given a folder must not start to touch other files.
var usual = []string{
	"*.sexp", "*.sexpr", "*.sx", "*.scm", "*.ss", "*.sls", "*.sps", "*.sld", "*.lisp",
	"*.l1", "*.l2", "*.l3", "*.kicad_sym", "*.kicad_mod", "*.kicad_sch", "*.kicad_pcb", "*.kicad_wks", "*-lib-table",
}

// A File is a path to read, or the error met in looking for such paths.
type File struct {
	Path string
	Err  error
	// Settings are for the caller to fill in.
	Settings *settings.Settings
}

// Rules say which files a folder yields.
type Rules struct {
	// Include, unless it is empty, fits the only files to yield.
	Include []settings.Glob
	// All adds the names of every dialect to the usual ones, and Dialect those of one.
	All     bool
	Dialect *dialect.Syntax
	Exclude []settings.Glob
	// NoIgnore yields what git ignores too.
	NoIgnore bool
	// Hidden yields hidden names too, but not git's own folder or an editor's locks.
	Hidden bool
	// Force passes over a named path where a search would.
	Force bool
	// Settings finds the files under which every known name is wanted.
	Settings *settings.Finder

	git gitignore.Finder
}

// Found is what a search found.
type Found struct {
	Files []File
	// Passed counts the files of known names that were not asked for.
	Passed int
	// Ignored lists the folders that yielded nothing, but hold something that git ignores.
	Ignored []string
}

// Expand replaces each folder by the files that it yields, in lexical order. It
// passes over hidden files and folders, and follows symbolic links to files but
// not to folders.
func (r *Rules) Expand(paths []string) (found Found) {
	for _, path := range paths {
		info, err := os.Stat(path)
		isFolder := err == nil && info.IsDir()
		switch {
		case path != "-" && r.Bars(path, isFolder):
		case path != "-" && isFolder:
			r.search(path, &found)
		default:
			found.Files = append(found.Files, File{Path: path})
		}
	}
	return found
}

func (r *Rules) search(root string, found *Found) {
	w := walk{Rules: r}
	w.visit(locate(root), r.gitAt(root).Opened())
	switch {
	case len(w.wanted) > 0:
		found.Files, found.Passed = append(found.Files, w.wanted...), found.Passed+len(w.others)
	case len(w.others) > 0 || w.excluded:
		found.Files = append(found.Files, w.others...)
	case w.ignored:
		found.Ignored = append(found.Ignored, root)
	default:
		found.Files = append(found.Files, File{Path: root, Err: fmt.Errorf("%s holds no s-expression files; name them, or use --include='*.ext'", root)})
	}
}

// Bars reports whether Force keeps a named path from being read: it is ignored,
// or it or a folder above it is excluded.
func (r *Rules) Bars(path string, isFolder bool) bool {
	if !r.Force {
		return false
	}
	at := locate(path)
	if r.gitAt(filepath.Dir(at.absolute)).Ignores(filepath.Base(at.absolute), isFolder) {
		return true
	}
	for ; at.absolute != filepath.Dir(at.absolute); at = at.parent() {
		if r.excludes(at) {
			return true
		}
	}
	return false
}

func (r *Rules) excludes(at place) bool {
	s, _ := r.Settings.For(at.absolute) // its error comes with the files
	return s.Excludes(at.absolute) || slices.ContainsFunc(r.Exclude, at.fits)
}

func (r *Rules) gitAt(folder string) *gitignore.Folder {
	if r.NoIgnore {
		return nil
	}
	return r.git.At(realPath(folder))
}

// Distinct drops each file that an earlier one is another name for.
func Distinct(files []File) []File {
	type stamp struct{ size, changed int64 }
	seen := map[stamp][]fs.FileInfo{}
	return slices.DeleteFunc(files, func(file File) bool {
		info, err := os.Stat(file.Path)
		if err != nil {
			return false
		}
		key := stamp{info.Size(), info.ModTime().UnixNano()}
		if slices.ContainsFunc(seen[key], func(other fs.FileInfo) bool { return os.SameFile(info, other) }) {
			return true
		}
		seen[key] = append(seen[key], info)
		return false
	})
}
