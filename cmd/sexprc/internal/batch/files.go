// Package batch finds the files in folders and works through them in parallel.
package batch

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// DefaultInclude names the files that a folder is searched for.
var DefaultInclude = []string{
	"*.sexp", "*.sexpr", "*.sx", "*.scm", "*.ss", "*.sls", "*.sps", "*.sld", "*.lisp",
	"*.l1", "*.l2", "*.l3", "*.kicad_sym", "*.kicad_mod", "*.kicad_sch", "*.kicad_pcb", "*.kicad_wks", "*-lib-table",
}

// A File is a path to read, or the error met in looking for such paths.
type File struct {
	Path string
	Err  error
}

// Expand replaces each folder by the files below it whose names match one of
// the patterns, in lexical order. It passes over hidden files and folders, and
// follows symbolic links to files but not to folders.
func Expand(paths, include []string) (files []File) {
	for _, path := range paths {
		if info, err := os.Stat(path); path == "-" || err != nil || !info.IsDir() {
			files = append(files, File{Path: path})
		} else if found := walk(path, include); len(found) > 0 {
			files = append(files, found...)
		} else {
			files = append(files, File{path, fmt.Errorf("%s holds no s-expression files; name them, or use --include='*.ext'", path)})
		}
	}
	return files
}

func walk(root string, include []string) (files []File) {
	root += string(filepath.Separator) // so that a link to a folder is followed here
	_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		hidden := path != root && strings.HasPrefix(filepath.Base(path), ".")
		switch {
		case err != nil:
			files = append(files, File{path, err})
		case hidden && entry.IsDir():
			return fs.SkipDir
		case !hidden && matches(entry.Name(), include):
			if info, err := os.Stat(path); err != nil || info.Mode().IsRegular() {
				files = append(files, File{Path: path})
			}
		}
		return nil
	})
	return files
}

func matches(name string, patterns []string) bool {
	return slices.ContainsFunc(patterns, func(pattern string) bool {
		ok, _ := filepath.Match(strings.ToLower(pattern), strings.ToLower(name)) // the flag has been checked
		return ok
	})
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
