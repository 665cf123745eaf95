package main

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/rogpeppe/go-internal/diff"

	"github.com/sexprc/sexprc/cmd/sexprc/internal/batch"
)

// printDiff prints the changes to a file as a patch.
func printDiff(w io.Writer, name string, before, after *io.SectionReader) error {
	if before.Size() > 4<<20 {
		collectOften() // a diff takes many times the size of its texts
	}
	old, changed := make([]byte, before.Size()), make([]byte, after.Size())
	_, errOld := io.ReadFull(io.NewSectionReader(before, 0, before.Size()), old)
	_, errChanged := io.ReadFull(after, changed)
	if err := cmp.Or(errOld, errChanged); err != nil {
		return err
	}
	name = patchName(name)
	_, patch, _ := bytes.Cut(diff.Diff(name, old, name, changed), []byte("\n")) // the first line is a command
	_, err := w.Write(patch)
	return err
}

// patchName spells a path for the head of a patch. With ./ before it, it suits
// both "patch -p0" and "git apply", which drops the first part of a path. Neither
// takes a link, or a path that is absolute or holds "..".
func patchName(path string) string {
	if local, inside := batch.Within(".", path); inside && path != stdinName && path != exprName {
		path = "./" + local
	} else if !inside && filepath.IsLocal(path) {
		path = "./" + filepath.Clean(path)
	}
	path = filepath.ToSlash(path)
	var escaped strings.Builder
	for _, b := range []byte(path) {
		if b < ' ' || b == '"' || b == '\\' {
			fmt.Fprintf(&escaped, `\%03o`, b)
		} else {
			escaped.WriteByte(b)
		}
	}
	switch {
	case escaped.String() != path:
		return `"` + escaped.String() + `"`
	case strings.Contains(path, " "):
		return path + "\t"
	}
	return path
}
