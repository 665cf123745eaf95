// Package overwrite gives a file new contents and changes nothing else of it.
//
// Libraries such as google/renameio always rename, which makes a new file: it
// has another owner, no extended attributes and none of the old one's links.
package overwrite

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// File gives the file at path the contents text. It keeps the owner, group,
// mode, extended attributes and links, and refuses a file that is read-only or
// is no longer the one that asRead describes.
//
// Where a new file can be given all that, it takes the old one's place in one
// step. Elsewhere the file is written in place, once a copy of it is on disk.
func File(path string, asRead fs.FileInfo, text *io.SectionReader) error {
	defer holdSignals()()
	if err := overwrite(path, asRead, text); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, cause(err))
	}
	return nil
}

func overwrite(path string, asRead fs.FileInfo, text *io.SectionReader) error {
	if !asRead.Mode().IsRegular() {
		return errors.New("not a regular file")
	}
	// The system would let root write it.
	if asRead.Mode().Perm()&0o222 == 0 {
		return errors.New("the file is read-only")
	}
	target, err := filepath.EvalSymlinks(path)
	if err != nil {
		return err
	}
	// A rename asks only for the right to write the folder, so this asks for the file.
	file, err := os.OpenFile(target, os.O_RDWR, 0)
	if err != nil {
		return err
	}
	defer file.Close() //nolint:errcheck // what is written to it is synced
	info, err := file.Stat()
	if err != nil {
		return err
	}
	if !os.SameFile(info, asRead) || info.Size() != asRead.Size() || !info.ModTime().Equal(asRead.ModTime()) {
		return errors.New("the file has changed since it was read")
	}
	if done, err := byRenaming(target, info, text); done || err != nil {
		return err
	}
	return inPlace(file, info, text)
}

// fill writes all of text to a new file, down to the disk, and closes it.
func fill(file *os.File, text *io.SectionReader) error {
	return cmp.Or(copyRange(file, text, 0, text.Size()), file.Sync(), file.Close())
}

// copyRange copies the bytes between two offsets to the same place in dst.
func copyRange(dst io.WriterAt, src io.ReaderAt, from, to int64) error {
	_, err := io.CopyN(io.NewOffsetWriter(dst, from), io.NewSectionReader(src, from, to-from), to-from)
	return err
}

// cause drops the path from an error, since it may be a temporary one.
func cause(err error) error {
	if failed, ok := err.(*fs.PathError); ok { //nolint:errorlint // a wrapped one has been worded already
		return failed.Err
	}
	return err
}
