// Package format replaces the contents of a file.
package format

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// Replace gives a file new contents in one step: a reader sees the old or the
// new, and a failure leaves the old. The mode stays, and so does a symbolic
// link to the file. (google/renameio does the like, but not on Windows.)
func Replace(path, contents string) error {
	if err := replace(path, contents); err != nil {
		var cause *fs.PathError
		if errors.As(err, &cause) {
			err = cause.Err // its path is the temporary one
		}
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return nil
}

func replace(path, contents string) error {
	target, err := filepath.EvalSymlinks(path)
	if err != nil {
		return err
	}
	info, err := os.Stat(target)
	if err != nil {
		return err
	}
	if !info.Mode().IsRegular() {
		return errors.New("not a regular file")
	}
	temp, err := os.CreateTemp(filepath.Dir(target), ".sexprc-*")
	if err != nil {
		return err
	}
	defer os.Remove(temp.Name()) //nolint:errcheck // it is gone if all went well

	_, err = temp.WriteString(contents)
	for _, stepErr := range []error{err, temp.Chmod(info.Mode()), temp.Sync(), temp.Close()} {
		if stepErr != nil {
			return stepErr
		}
	}
	return os.Rename(temp.Name(), target)
}
