package overwrite

import (
	"cmp"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// inPlace writes over an open file. Its old text is in a backup meanwhile,
// which stays if the process is killed or the text cannot be put back.
func inPlace(file *os.File, info fs.FileInfo, text *io.SectionReader) error {
	backup, err := backUp(file, info.Size())
	if err != nil {
		return err
	}
	if err = write(file, info.Size(), text); err != nil && restore(file, info.Size(), backup) != nil {
		return fmt.Errorf("%w; its old text is in %s", cause(err), backup)
	}
	if info.Mode()&(fs.ModeSetuid|fs.ModeSetgid) != 0 {
		err = cmp.Or(err, file.Chmod(info.Mode())) // writing clears them
	}
	return cmp.Or(err, os.Remove(backup))
}

// backUp copies a file into its own folder, or else into the temporary one.
func backUp(file *os.File, size int64) (path string, err error) {
	folder, name := filepath.Split(file.Name())
	pattern := strings.ToValidUTF8(name[:min(len(name), 200)], "") + ".sexprc-backup-*"
	backup, err := os.CreateTemp(cmp.Or(folder, "."), pattern)
	if err != nil {
		if backup, err = os.CreateTemp("", pattern); err != nil {
			return "", fmt.Errorf("there is nowhere to keep its old text meanwhile: %w", cause(err))
		}
	}
	if err := fill(backup, io.NewSectionReader(file, 0, size)); err != nil {
		_ = os.Remove(backup.Name())
		return "", err
	}
	// The backup's name has to outlast a power cut too, where folders can be synced.
	if parent, err := os.Open(filepath.Dir(backup.Name())); err == nil {
		_, _ = parent.Sync(), parent.Close()
	}
	return backup.Name(), nil
}

// write puts text into a file of the given size. The part past the end goes
// first, so that a full disk stops it before any old text is lost.
func write(file *os.File, size int64, text *io.SectionReader) error {
	shared := min(size, text.Size())
	if err := copyRange(file, text, shared, text.Size()); err != nil {
		return err
	}
	if err := copyRange(file, text, 0, shared); err != nil {
		return err
	}
	return cmp.Or(file.Truncate(text.Size()), file.Sync())
}

func restore(file *os.File, size int64, backup string) error {
	old, err := os.Open(backup)
	if err != nil {
		return err
	}
	defer old.Close() //nolint:errcheck // it is only read
	return cmp.Or(file.Truncate(size), copyRange(file, old, 0, size), file.Sync())
}
