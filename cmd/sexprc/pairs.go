package main

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/sexprc/sexprc/internal/reader/source"
)

// A filePair is two versions of a file.
type filePair struct {
	old, new revision
	// remarks tell what differs besides the contents.
	remarks []string
	forGit  bool
	// link says that a version is the target of a symbolic link, or a submodule's commit.
	link bool
}

// A revision is stored at a path, which is "" if there is none, and known by a name.
type revision struct{ path, name string }

func (p filePair) name() string {
	if p.new.path == "" {
		return p.old.name
	}
	return p.new.name
}

func (v revision) read() (string, error) {
	switch v.path {
	case "":
		return "", nil
	case "-":
		return source.ReadAll(os.Stdin)
	}
	f, _, err := open(v.path)
	if err != nil {
		return "", err
	}
	defer f.Close() //nolint:errcheck // it is only read
	return source.ReadAll(f)
}

func revisionAt(path string) revision {
	if path == "-" {
		return revision{path, stdinName}
	}
	return revision{path, path}
}

// pairs returns the files that the arguments ask to compare.
func (c *diffCommand) pairs(flags *readFlags) ([]filePair, error) {
	args := c.Paths
	switch {
	case len(args) == 7 || len(args) == 9:
		return []filePair{pairFromGit(args)}, nil
	case len(args) == 1 && os.Getenv("GIT_DIFF_PATH_TOTAL") != "":
		return []filePair{{old: revision{name: args[0]}, remarks: []string{"unmerged"}, forGit: true}}, nil
	case len(args) != 2:
		return nil, errors.New("diff needs two files or two folders (see `sexprc diff --help`)")
	case args[0] == "-" && args[1] == "-":
		return nil, errors.New("only one version can be standard input")
	}
	old, next := args[0], args[1]
	switch {
	case isFolder(old) && isFolder(next):
		return c.pairsInFolders(old, next, flags)
	case isFolder(old):
		old = filepath.Join(old, filepath.Base(next))
	case isFolder(next):
		next = filepath.Join(next, filepath.Base(old))
	}
	return []filePair{{old: revisionAt(old), new: revisionAt(next)}}, nil
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func isListable(folder string) bool {
	_, err := os.ReadDir(folder)
	return err == nil
}

// pairFromGit takes a name; the path, hash and mode of each version; and any new name.
func pairFromGit(args []string) filePair {
	const absent = "."
	p := filePair{old: revision{args[1], args[0]}, new: revision{args[4], args[0]}, forGit: true}
	oldMode, newMode := args[3], args[6]
	p.link = slices.ContainsFunc([]string{"120000", "160000"}, func(mode string) bool { return mode == oldMode || mode == newMode })
	switch {
	case oldMode == absent:
		p.old.path, p.remarks = "", []string{"new file"}
	case newMode == absent:
		p.new.path, p.remarks = "", []string{"deleted file"}
	case oldMode != newMode:
		p.remarks = []string{fmt.Sprintf("the mode changed from %s to %s", oldMode, newMode)}
	}
	if len(args) > 7 && args[7] != args[0] {
		p.new.name, p.remarks = args[7], append(p.remarks, "comes from "+args[0])
	}
	return p
}

// pairsInFolders pairs each file that either folder yields with its namesake in the other.
func (c *diffCommand) pairsInFolders(old, next string, flags *readFlags) (pairs []filePair, err error) {
	rules := c.rules(flags)
	rules.All, rules.Hidden = true, true
	names := map[string]bool{}
	var empty []error
	for _, folder := range []string{old, next} {
		for _, file := range rules.Expand([]string{folder}).Files {
			name, errName := filepath.Rel(folder, file.Path)
			switch {
			case file.Err != nil && name == "." && isListable(folder):
				empty = append(empty, file.Err)
			case file.Err != nil || errName != nil:
				return nil, errors.Join(file.Err, errName)
			default:
				names[name] = true
			}
		}
	}
	if len(empty) == 2 {
		return nil, empty[1]
	}
	for _, name := range slices.Sorted(maps.Keys(names)) {
		p := filePair{old: revisionAt(filepath.Join(old, name)), new: revisionAt(filepath.Join(next, name))}
		if isMissing(p.old.path) {
			p.old.path, p.remarks = "", []string{"new file"}
		} else if isMissing(p.new.path) {
			p.new.path, p.remarks = "", []string{"deleted file"}
		}
		pairs = append(pairs, p)
	}
	return pairs, nil
}

func isMissing(path string) bool {
	info, err := os.Stat(path)
	return err != nil && !errors.Is(err, os.ErrPermission) || err == nil && info.IsDir()
}
