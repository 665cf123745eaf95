//go:build !linux

package overwrite

import (
	"io"
	"io/fs"
)

// byRenaming is never done here: a file's access control list is out of Go's
// sight, so a new file could lose it.
func byRenaming(string, fs.FileInfo, *io.SectionReader) (done bool, err error) { return false, nil }
