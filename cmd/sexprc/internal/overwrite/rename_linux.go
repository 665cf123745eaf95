package overwrite

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
)

// byRenaming puts a new file in the place of target. It is not done, and that
// is no error, if the new one cannot be made to pass for the old.
func byRenaming(target string, info fs.FileInfo, text *io.SectionReader) (done bool, err error) {
	if stat, ok := info.Sys().(*syscall.Stat_t); !ok || stat.Nlink > 1 {
		return false, nil
	}
	temp, refusal := os.CreateTemp(filepath.Dir(target), ".sexprc-*")
	if refusal != nil {
		return false, nil // the file may be writable though its folder is not
	}
	defer os.Remove(temp.Name()) //nolint:errcheck // it is gone if all went well
	if err := fill(temp, text); err != nil {
		return false, err
	}
	// The rename fails for a file that is a mount point, as in a container.
	return disguise(temp.Name(), target, info) && os.Rename(temp.Name(), target) == nil, nil
}

// disguise gives path the owner, group, attributes and mode of model, and
// reports whether it could. Each step may undo part of a later one.
func disguise(path, model string, want fs.FileInfo) bool {
	owner := ownerOf(want)
	// Some file systems refuse these calls though the values are right, and some ignore them.
	_ = os.Chown(path, owner.user, owner.group)
	if copyAttributes(path, model) != nil {
		return false
	}
	_ = os.Chmod(path, want.Mode())
	got, err := os.Stat(path)
	return err == nil && got.Mode() == want.Mode() && ownerOf(got) == owner
}

type owner struct{ user, group int }

func ownerOf(info fs.FileInfo) owner {
	stat, _ := info.Sys().(*syscall.Stat_t)
	return owner{int(stat.Uid), int(stat.Gid)}
}

// copyAttributes gives path exactly the extended attributes of model. Access
// control lists are among them, and path may have inherited one.
func copyAttributes(path, model string) error {
	want, errWant := attributes(model)
	have, errHave := attributes(path)
	err := cmp.Or(errWant, errHave)
	for name := range have {
		if _, wanted := want[name]; !wanted {
			err = cmp.Or(err, syscall.Removexattr(path, name))
		}
	}
	for name, value := range want {
		if old, ok := have[name]; !ok || !bytes.Equal(old, value) {
			err = cmp.Or(err, syscall.Setxattr(path, name, value, 0))
		}
	}
	return err
}

func attributes(path string) (map[string][]byte, error) {
	buffer := make([]byte, 64<<10) // the kernel's limit on the list and on a value
	n, err := syscall.Listxattr(path, buffer)
	if errors.Is(err, errors.ErrUnsupported) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	all := map[string][]byte{}
	for name := range strings.FieldsFuncSeq(string(buffer[:n]), func(r rune) bool { return r == 0 }) {
		if n, err = syscall.Getxattr(path, name, buffer); err != nil {
			return nil, err
		}
		all[name] = bytes.Clone(buffer[:n])
	}
	return all, nil
}
