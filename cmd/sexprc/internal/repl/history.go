package repl

import (
	"os"
	"path/filepath"
	"strings"
)

// A history is a file with an entry a line. It is only ever added to, so that
// sessions can share it. A session is of use without it, so errors are ignored.
type history struct {
	path string // or "" if there is no place for one
	last string
}

func userHistory() *history {
	dir, err := os.UserCacheDir()
	if err != nil {
		return &history{}
	}
	return &history{path: filepath.Join(dir, "sexprc", "history")}
}

// load returns the entries, the oldest first.
func (h *history) load() (entries []string) {
	text, _ := os.ReadFile(h.path)
	for line := range strings.Lines(string(text)) {
		if entry := strings.TrimRight(line, "\r\n"); entry != "" {
			entries, h.last = append(entries, entry), entry
		}
	}
	return entries
}

func (h *history) add(entry string) {
	if h.path == "" || entry == h.last {
		return
	}
	h.last = entry
	_ = os.MkdirAll(filepath.Dir(h.path), 0o700)
	f, err := os.OpenFile(h.path, os.O_RDWR|os.O_CREATE|os.O_APPEND, 0o600)
	if err != nil {
		return
	}
	if endsInMidLine(f) {
		entry = "\n" + entry
	}
	_, _ = f.WriteString(entry + "\n") // one write, so that no other comes inside it
	_ = f.Close()
}

func endsInMidLine(f *os.File) bool {
	info, err := f.Stat()
	if err != nil || info.Size() == 0 {
		return false
	}
	var end [1]byte
	_, err = f.ReadAt(end[:], info.Size()-1)
	return err == nil && end[0] != '\n'
}
