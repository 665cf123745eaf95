package repl

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/peterh/liner"
	"golang.org/x/text/encoding"

	"github.com/sexprc/sexprc/internal/reader/source"
)

// A Terminal is a Console with line editing and a history that lasts.
type Terminal struct {
	editor  *liner.State
	prompt  string
	history string // the file, or "" if there is no place for one
}

// OpenTerminal takes over the terminal until Close.
func OpenTerminal(name string) *Terminal {
	t := &Terminal{editor: liner.NewLiner(), prompt: name + "> "}
	t.editor.SetCtrlCAborts(true)
	t.editor.SetMultiLineMode(true)
	if dir, err := os.UserCacheDir(); err == nil {
		t.history = filepath.Join(dir, "sexprc", "history")
	}
	// A session is of use without its history, so errors here do not end it.
	if saved, err := os.ReadFile(t.history); err == nil {
		_, _ = t.editor.ReadHistory(strings.NewReader(string(saved)))
	}
	return t
}

// ReadLine implements Console.
func (t *Terminal) ReadLine(continued bool) (string, error) {
	prompt := t.prompt
	if continued {
		prompt = fmt.Sprintf("%*s", len(prompt), "... ")
	}
	line, err := t.editor.Prompt(prompt)
	if errors.Is(err, liner.ErrPromptAborted) {
		err = ErrCanceled
	} else if errors.Is(err, io.EOF) {
		fmt.Println()
	}
	return line, err
}

// Remember implements Console.
func (t *Terminal) Remember(line string) {
	t.editor.AppendHistory(line)
	var all strings.Builder
	if _, err := t.editor.WriteHistory(&all); err == nil && t.history != "" {
		_ = os.MkdirAll(filepath.Dir(t.history), 0o700)
		_ = os.WriteFile(t.history, []byte(all.String()), 0o600)
	}
}

// Close restores the terminal.
func (t *Terminal) Close() error { return t.editor.Close() }

// A Pipe is a Console with no prompts and no history.
type Pipe struct{ lines *bufio.Reader }

// OpenPipe reads lines from r. The encoding may be nil.
func OpenPipe(r io.Reader, named encoding.Encoding) (Pipe, error) {
	text, form, err := source.Decode(r, named)
	if form.Unmarked != "" {
		err = errors.New("the input looks like UTF-16; try --encoding=" + form.Unmarked)
	}
	return Pipe{bufio.NewReader(text)}, err
}

// ReadLine implements Console.
func (p Pipe) ReadLine(bool) (string, error) {
	line, err := p.lines.ReadString('\n')
	if line != "" {
		err = nil
	}
	return strings.TrimSuffix(line, "\n"), err
}

// Remember implements Console.
func (Pipe) Remember(string) {}
