package main

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/rogpeppe/go-internal/diff"

	"github.com/sexprc/sexprc/internal/search"
)

const answers = `y - make this change
n - do not make it
a - make it, and the rest in this file
d - do not make it, or the rest in this file
q - quit; the changes that were taken are made
`

// An asker puts the changes of replace --interactive to the user.
type asker struct {
	out     *console
	replies *bufio.Scanner
	// quit says that the user wants no more questions.
	quit bool
}

func (a *asker) ask(c search.Change) search.Answer {
	if c.Refusal != nil {
		a.out.fail(c.Refusal)
		return search.No
	}
	a.show("1", c.At.String())
	a.showHunks(c.Before, c.After)
	for {
		a.print(fmt.Sprintf("(%d/%d) Make this change [y,n,a,d,q,?]? ", c.Number, c.Total))
		reply := "q"
		if a.replies.Scan() {
			reply = strings.ToLower(strings.TrimSpace(a.replies.Text()))
		} else {
			a.print("\n")
		}
		switch reply {
		case "y", "yes":
			return search.Yes
		case "n", "no":
			return search.No
		case "a":
			return search.All
		case "d", "q", "quit":
			a.quit = reply != "d"
			return search.None
		}
		a.print(answers)
	}
}

func (a *asker) showHunks(before, after string) {
	_, hunks, _ := strings.Cut(string(diff.Diff("", []byte(before), "", []byte(after))), "\n@@")
	colors := map[byte]string{'@': "36", '-': "31", '+': "32"}
	for line := range strings.Lines("@@" + hunks) {
		a.show(colors[line[0]], strings.TrimRight(line, "\r\n"))
	}
}

// show prints a line of the user's text, in one of the terminal's colours or in none.
func (a *asker) show(color, line string) {
	if a.out.colored && color != "" {
		a.print("\x1b[" + color + "m")
		defer a.print("\x1b[0m")
	}
	s := screen{terminal: a.out.stderr}
	_, _ = io.WriteString(&s, line+"\n") // there is nowhere left to complain
}

func (a *asker) print(text string) {
	_, _ = io.WriteString(a.out.stderr, text) // there is nowhere left to complain
}
