package repl

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/peterh/liner"
)

// A Terminal is a Console with line editing, completion and a history that lasts.
type Terminal struct {
	editor   *liner.State
	keyboard *keyboard
	prompt   string
	history  *history
	complete Completer
	// earlier holds the lines of the entry before the one being typed.
	earlier []string
	signals chan os.Signal
}

// A Completer returns the ways to finish the word that a line ends in. Each
// starts with that word.
type Completer func(line string) (word string, ways []string)

// OpenTerminal takes over the terminal until Close.
func OpenTerminal(name string, complete Completer) *Terminal {
	t := &Terminal{prompt: name + "> ", history: userHistory(), complete: complete, signals: make(chan os.Signal, 4)}
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT} {
		if !signal.Ignored(s) {
			signal.Notify(t.signals, s)
		}
	}
	t.editor, t.keyboard = openEditor()
	go t.restoreOnSignal()
	t.editor.SetCtrlCAborts(true)
	t.editor.SetMultiLineMode(true)
	t.editor.SetTabCompletionStyle(liner.TabPrints)
	t.editor.SetWordCompleter(t.tab)
	for _, line := range t.history.load() {
		t.editor.AppendHistory(line)
	}
	return t
}

// restoreOnSignal lets a signal end the process only once the terminal is as it was.
func (t *Terminal) restoreOnSignal() {
	for s := range t.signals {
		if s == os.Interrupt {
			continue // it ends an evaluation, not the session
		}
		_ = t.editor.Close()
		signal.Reset(s)
		if self, err := os.FindProcess(os.Getpid()); err == nil && self.Signal(s) == nil {
			time.Sleep(time.Second) // until it arrives
		}
		os.Exit(1)
	}
}

// tab completes a name. Where there is none to complete, or the tab was pasted,
// it stands for itself.
func (t *Terminal) tab(line string, cursor int) (head string, ways []string, tail string) {
	runes := []rune(line)
	head, tail = string(runes[:cursor]), string(runes[cursor:])
	if !t.keyboard.pasting.Load() {
		if word, ways := t.complete(head); len(ways) > 0 {
			return strings.TrimSuffix(head, word), ways, tail
		}
	}
	// The editor misjudges the width of a tab, so spaces serve where they mean the same.
	mayQuote := func(text string) bool { return strings.ContainsAny(text, `"|\`) }
	if mayQuote(head) || slices.ContainsFunc(t.earlier, mayQuote) {
		return head, []string{"\t"}, tail
	}
	return head, []string{"  "}, tail
}

// ReadLine implements Console.
func (t *Terminal) ReadLine(earlier []string) (string, error) {
	prompt := t.prompt
	if t.earlier = earlier; len(earlier) > 0 {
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
	t.history.add(line)
}

// Close restores the terminal.
func (t *Terminal) Close() error {
	defer signal.Stop(t.signals)
	return t.editor.Close()
}
