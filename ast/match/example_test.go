package match_test

import (
	"fmt"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/lower"
	"github.com/sexprc/sexprc/report"
)

var (
	moveForm   = lower.MustPattern("(move ?steps:integer)")
	repeatForm = lower.MustPattern("(repeat ?times:integer ?command ...)")
	isRepeat   = lower.MustPattern("(repeat . _)")
)

// distance runs a small language:
//
//	command ::= (move integer) | (repeat integer command*)
func distance(command ast.Sexpr) (total int64, err error) {
	if !isRepeat.Matches(command) {
		m, err := moveForm.Match(command)
		if err != nil {
			return 0, err
		}
		return ast.AsInt(m.Get("steps"))
	}
	m, err := repeatForm.Match(command)
	if err != nil {
		return 0, err
	}
	for _, inner := range m.List("command") {
		steps, err := distance(inner)
		if err != nil {
			return 0, err
		}
		total += steps
	}
	times, err := ast.AsInt(m.Get("times"))
	return times * total, err
}

// A language of your own gets errors with positions for nothing.
func Example() {
	const program = "(repeat 3 (move 2) (move 1))\n(repeat 2 (move far))"
	for command, err := range lower.Stream(strings.NewReader(program)) {
		var total int64
		if err == nil {
			total, err = distance(command)
		}
		if err != nil {
			fmt.Print(report.Text(err))
		} else {
			fmt.Println(total)
		}
	}
	// Output:
	// 9
	// 2:17: expected an integer, found the symbol `far`
	//     2 | (repeat 2 (move far))
	//       |                 ^^^
	//   hint: the form is (move ?steps:integer)
}
