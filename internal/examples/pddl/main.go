// Pddl parses planning domains and problems, and prints them back. It reports
// every misfit, and prints what is left. docs/tutorial.md walks through it.
//
// Usage:
//
//	pddl FILE...
package main

import (
	"cmp"
	"fmt"
	"os"

	"github.com/sexprc/sexprc/report"
)

func main() {
	status := 0
	for _, name := range os.Args[1:] {
		var text string
		src, err := os.ReadFile(name)
		if err == nil {
			text, err = reprint(name, string(src))
		}
		if err != nil {
			fmt.Fprint(os.Stderr, report.Text(err))
			status = 1
		}
		fmt.Print(text)
	}
	os.Exit(status)
}

// reprint returns the text of all that fits in src, and the misfits.
func reprint(name, src string) (string, error) {
	file, misfits := parser.Parse(name, src)
	if file == nil {
		return "", misfits
	}
	text, err := parser.Print(file)
	return text, cmp.Or(err, misfits)
}
