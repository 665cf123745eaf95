package batch

import (
	"os"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/cmd/sexprc/internal/gitignore"
	"github.com/sexprc/sexprc/internal/choose"
	"github.com/sexprc/sexprc/internal/settings"
)

// A walk goes through one folder.
type walk struct {
	*Rules
	// others are the files of known names that were not asked for.
	wanted, others    []File
	excluded, ignored bool
	// folders are those that the walk is in, from its root on.
	folders []place
}

func (w *walk) visit(folder place, git *gitignore.Folder) {
	w.folders = append(w.folders, folder)
	defer func() { w.folders = w.folders[:len(w.folders)-1] }()
	entries, err := os.ReadDir(folder.given)
	if err != nil {
		w.wanted = append(w.wanted, File{Path: folder.given, Err: err})
	}
	for _, entry := range entries {
		name := entry.Name()
		if strings.HasPrefix(name, ".") && (!w.Hidden || name == ".git" || strings.HasPrefix(name, ".#")) {
			continue
		}
		at := folder.child(name)
		if w.excludes(at) {
			w.excluded = true
			continue
		}
		list := w.listFor(at)
		switch {
		case !entry.IsDir() && list == nil:
		case git.Ignores(name, entry.IsDir()):
			w.ignored = true
		case entry.IsDir():
			w.visit(at, git.Enter(name))
		default:
			if info, err := os.Stat(at.given); err != nil || info.Mode().IsRegular() {
				*list = append(*list, File{Path: at.given})
			}
		}
	}
}

// listFor returns the list that a file belongs in, or nil.
func (w *walk) listFor(at place) *[]File {
	path := at.absolute
	s, bad := w.Settings.For(path)
	_, set := s.Dialect(path)
	known := func() bool { return set || choose.ByName(path) != nil || choose.Matches(usual, path) }
	switch {
	case len(w.Include) > 0:
		// Like a dialect's suffix, it fits in any case. A folder's README is no data.
		includes := func(g settings.Glob) bool {
			if at.fitsAnyCase(g) {
				return !g.IsFolder() || known()
			}
			return slices.ContainsFunc(w.folders, func(folder place) bool { return folder.fits(g) }) && known()
		}
		if !slices.ContainsFunc(w.Include, includes) {
			return nil
		}
	case set || choose.Matches(usual, path) || (w.Dialect != nil && choose.Uses(w.Dialect, path)):
	case !known():
		return nil
	case !w.All && s == nil && bad == nil:
		return &w.others
	}
	return &w.wanted
}
