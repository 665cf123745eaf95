package main

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/course/lang"
)

// suggestCommand returns an error that points at eval, if args are those that
// an interpreter would take. They name no command of ours.
func suggestCommand(args []string) error {
	args = slices.DeleteFunc(slices.Clone(args), func(arg string) bool { return strings.HasPrefix(arg, "--") && strings.Contains(arg, "=") })
	if len(args) == 0 {
		return nil
	}
	first, operand := args[0], "FILE"
	switch info, err := os.Stat(first); {
	case first == "run":
		if len(args) == 2 && !strings.HasPrefix(args[1], "-") {
			operand = args[1]
		}
		return fmt.Errorf("there is no command run; to run a program, use `sexprc eval %s`", operand)
	case first == "-e":
		return fmt.Errorf("a command must come first; to run a program, use `sexprc eval %s TEXT`", first)
	case lang.OfFile(first) != "":
		return fmt.Errorf("a command must come first; to run the file, use `sexprc eval %s`", first)
	case err == nil && info.Mode().IsRegular():
		return fmt.Errorf("a command must come first, as in `sexprc check %s` or `sexprc eval %[1]s`", first)
	}
	return nil
}
