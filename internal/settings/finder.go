package settings

import (
	"os"
	"path/filepath"
	"sync"
	"syscall"

	"github.com/sexprc/sexprc/internal/choose"
)

// Name is that of a settings file.
const Name = choose.SettingsName

// A Finder remembers each file that it has read, so it does not see later
// changes. The zero value is ready, and safe for concurrent use.
type Finder struct {
	mu       sync.Mutex
	work     string
	byFolder map[string]*lookup
}

// A lookup is what was found for a folder.
type lookup struct {
	settings *Settings
	err      error
}

// For returns the settings nearest above a file, which need not exist, or nil.
// All paths under one bad settings file get the same error value.
func (f *Finder) For(path string) (*Settings, error) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.byFolder == nil {
		// os.Getwd may give a path through a link, from which .. leads elsewhere.
		f.work, _ = syscall.Getwd() // without it, the search ends at "."
		f.byFolder = map[string]*lookup{}
	}
	result := f.in(filepath.Dir(absolute(path, f.work)))
	return result.settings, result.err
}

func (f *Finder) in(folder string) *lookup {
	if result, known := f.byFolder[folder]; known {
		return result
	}
	result, path := &lookup{}, filepath.Join(folder, Name)
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
		if result.settings, result.err = f.read(path); result.err != nil {
			result.err = &badFile{result.err}
		}
	} else if parent := filepath.Dir(folder); parent != folder {
		result = f.in(parent)
	}
	f.byFolder[folder] = result
	return result
}

func (f *Finder) read(path string) (*Settings, error) {
	s := &Settings{folder: filepath.Dir(path), work: f.work}
	if short, err := filepath.Rel(f.work, path); err == nil && len(short) < len(path) {
		path = short
	}
	text, err := os.ReadFile(path)
	if err == nil {
		err = s.parse(path, string(text))
	}
	if err != nil {
		return nil, err
	}
	return s, nil
}

// badFile makes an error comparable, which a list of diagnostics is not.
type badFile struct{ error }

func (b *badFile) Unwrap() error { return b.error }

func absolute(path, work string) string {
	if filepath.IsAbs(path) {
		return filepath.Clean(path)
	}
	return filepath.Join(work, path)
}
