package repl

import (
	"bytes"
	"io"
	"os"
	"runtime"
	"sync/atomic"
	"time"

	"github.com/peterh/liner"
)

// A keyboard stands between the terminal and the editor, to tell a tab that was
// pasted from one that asks for completion: more text comes with it.
type keyboard struct{ pasting atomic.Bool }

// openEditor starts an editor that reads through a keyboard.
func openEditor() (*liner.State, *keyboard) {
	k := &keyboard{}
	if runtime.GOOS == "windows" { // there it reads events and not bytes
		return liner.NewLiner(), k
	}
	r, w, err := os.Pipe()
	if err != nil {
		return liner.NewLiner(), k
	}
	// It has no other way to be given a reader. It sets modes on descriptor 0.
	terminal := os.Stdin
	os.Stdin = r
	editor := liner.NewLiner()
	os.Stdin = terminal
	go k.relay(terminal, w)
	return editor, k
}

func (k *keyboard) relay(from io.Reader, to io.WriteCloser) {
	defer to.Close() //nolint:errcheck // the editor needs only to see the end
	reads := make(chan []byte)
	go func() {
		defer close(reads)
		for {
			buffer := make([]byte, 4096)
			n, err := from.Read(buffer)
			if reads <- buffer[:n]; err != nil {
				return
			}
		}
	}()
	for burst := range reads {
		// A paste may have been cut just after a tab.
		for waiting := true; waiting && bytes.HasSuffix(burst, []byte("\t")); {
			select {
			case more, open := <-reads:
				burst, waiting = append(burst, more...), open
			case <-time.After(15 * time.Millisecond):
				waiting = false
			}
		}
		if bytes.Contains(burst, []byte("\t")) {
			k.pasting.Store(bytes.Contains(bytes.TrimRight(burst, "\t"), []byte("\t")))
		}
		if _, err := to.Write(burst); err != nil {
			return
		}
	}
}
