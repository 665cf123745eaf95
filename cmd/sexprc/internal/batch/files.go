// Package batch finds the files in folders and works through them in parallel.
package batch

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/choose"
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
	// Include, unless it is empty, holds the only names to yield.
	Include []string
	// All adds the names of every dialect to the usual ones, and Dialect those of one.
	All     bool
	Dialect *dialect.Syntax
	Exclude []settings.Glob
	// Settings finds the files under which every known name is wanted.
	Settings *settings.Finder
}

// Expand replaces each folder by the files that it yields, in lexical order,
// and counts those of known names that it does not. It passes over hidden files
// and folders, and follows symbolic links to files but not to folders.
func (r Rules) Expand(paths []string) (files []File, passed int) {
	for _, path := range paths {
		if info, err := os.Stat(path); path == "-" || err != nil || !info.IsDir() {
			files = append(files, File{Path: path})
			continue
		}
		w := walk{Rules: r, root: path + string(filepath.Separator)} // so that a link to a folder is followed here
		_ = filepath.WalkDir(w.root, w.visit)
		switch {
		case len(w.wanted) > 0:
			files, passed = append(files, w.wanted...), passed+len(w.others)
		case len(w.others) > 0 || w.excluded:
			files = append(files, w.others...)
		default:
			files = append(files, File{Path: path, Err: fmt.Errorf("%s holds no s-expression files; name them, or use --include='*.ext'", path)})
		}
	}
	return files, passed
}

// A walk goes through one folder.
type walk struct {
	Rules
	root string
	// others are the files of known names that were not asked for.
	wanted, others []File
	excluded       bool
}

func (w *walk) visit(path string, entry fs.DirEntry, err error) error {
	switch {
	case err != nil:
		w.wanted = append(w.wanted, File{Path: path, Err: err})
	case path == w.root:
	case strings.HasPrefix(entry.Name(), ".") || w.excludes(path):
		if entry.IsDir() {
			return fs.SkipDir
		}
	case !entry.IsDir():
		w.add(path)
	}
	return nil
}

func (w *walk) excludes(path string) bool {
	inside, _ := filepath.Rel(w.root, path) // the walk made one from the other
	excluded := slices.ContainsFunc(w.Exclude, func(g settings.Glob) bool { return g.Matches(path) || g.Matches(inside) })
	if s, _ := w.Settings.For(path); s.Excludes(path) { // its error comes with the files
		excluded = true
	}
	w.excluded = w.excluded || excluded
	return excluded
}

func (w *walk) add(path string) {
	list := &w.wanted
	s, bad := w.Settings.For(path)
	_, set := s.Dialect(path)
	switch {
	case len(w.Include) > 0:
		if !choose.Matches(w.Include, path) {
			return
		}
	case set || choose.Matches(usual, path) || (w.Dialect != nil && choose.Uses(w.Dialect, path)):
	case choose.ByName(path) == nil:
		return
	case !w.All && s == nil && bad == nil:
		list = &w.others
	}
	if info, err := os.Stat(path); err != nil || info.Mode().IsRegular() {
		*list = append(*list, File{Path: path})
	}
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
