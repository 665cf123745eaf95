package overwrite

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"syscall"
	"testing"
)

const oldText = "(the old text)"

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func stat(t *testing.T, path string) fs.FileInfo {
	t.Helper()
	info, err := os.Stat(path)
	must(t, err)
	return info
}

// newFile returns a file that has oldText, and a second name if linked.
func newFile(t *testing.T, linked bool) string {
	path := filepath.Join(t.TempDir(), "a.sx")
	must(t, os.WriteFile(path, []byte(oldText), 0o640))
	if linked {
		must(t, os.Link(path, filepath.Join(t.TempDir(), "b.sx")))
	}
	return path
}

func textOf(s string) *io.SectionReader {
	return io.NewSectionReader(strings.NewReader(s), 0, int64(len(s)))
}

// expect checks the text of a file, and that nothing was left beside it.
func expect(t *testing.T, path, want string) {
	t.Helper()
	if got, _ := os.ReadFile(path); string(got) != want {
		t.Errorf("the file holds %q, want %q", got, want)
	}
	if all, _ := os.ReadDir(filepath.Dir(path)); len(all) != 1 {
		t.Errorf("the folder holds %v", all)
	}
}

func TestOnlyTheTextChanges(t *testing.T) {
	for _, linked := range []bool{false, true} {
		for _, text := range []string{"", "(short)", "(a text that is longer)"} {
			path := newFile(t, linked)
			// Not every user and file system can have these.
			_ = os.Chown(path, 1234, 5678)
			_ = syscall.Setxattr(path, "user.note", []byte("kept"), 0)
			must(t, os.Chmod(path, 0o750|fs.ModeSetuid))
			before := stat(t, path)
			wantAttributes, _ := attributes(path)

			must(t, File(path, before, textOf(text)))
			expect(t, path, text)
			after := stat(t, path)
			gotAttributes, _ := attributes(path)
			if after.Mode() != before.Mode() || ownerOf(after) != ownerOf(before) || !reflect.DeepEqual(gotAttributes, wantAttributes) {
				t.Errorf("linked %v: got %v %v %q", linked, after.Mode(), ownerOf(after), gotAttributes)
			}
			if os.SameFile(before, after) != linked {
				t.Errorf("linked %v: a file should be renamed unless it has links", linked)
			}
		}
	}
}

func TestAFileThatChangedMeanwhileStays(t *testing.T) {
	path := newFile(t, false)
	asRead := stat(t, path)
	must(t, os.WriteFile(path, []byte("(saved since)"), 0))
	if err := File(path, asRead, textOf("(new)")); err == nil || !strings.Contains(err.Error(), "changed since") {
		t.Errorf("got %v", err)
	}
	expect(t, path, "(saved since)")
}

type readerAtFunc func(p []byte, offset int64) (int, error)

func (f readerAtFunc) ReadAt(p []byte, offset int64) (int, error) { return f(p, offset) }

func TestTheOldTextOutlastsAFailure(t *testing.T) {
	for _, linked := range []bool{false, true} {
		path := newFile(t, linked)
		failing := readerAtFunc(func(p []byte, offset int64) (int, error) {
			// A kill could come now.
			all, _ := filepath.Glob(path + "*")
			if kept, _ := os.ReadFile(all[len(all)-1]); string(kept) != oldText {
				t.Errorf("%v holds %q meanwhile", all, kept)
			}
			if offset > 0 {
				return len(p), nil
			}
			return copy(p, "(new"), syscall.ENOSPC
		})
		if err := File(path, stat(t, path), io.NewSectionReader(failing, 0, 100)); !errors.Is(err, syscall.ENOSPC) {
			t.Errorf("got %v", err)
		}
		expect(t, path, oldText)
	}
}
