package repl

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Completions is a [Completer] of commands, of the files to load, and of names.
func (s *Session) Completions(line string) (word string, ways []string) {
	if path, ok := strings.CutPrefix(line, ":load "); ok {
		return completePath(strings.TrimLeft(path, " "))
	}
	word = line[strings.LastIndexAny(line, " \t()[]'`,")+1:]
	if word == "" || strings.Count(line, `"`)%2 == 1 {
		return "", nil
	}
	names := s.evaluator.Names()
	if word == line {
		for _, c := range commands() {
			names = append(names, c.name)
		}
	}
	ways = slices.DeleteFunc(names, func(name string) bool { return !strings.HasPrefix(name, word) })
	slices.Sort(ways)
	if ways = slices.Compact(ways); len(ways) == 1 {
		ways[0] += " "
	}
	return word, ways
}

func completePath(path string) (word string, ways []string) {
	folder, word := filepath.Split(path)
	entries, _ := os.ReadDir(filepath.Clean(withHome(folder))) // then there is nothing to offer
	for _, entry := range entries {
		name := entry.Name()
		if entry.IsDir() {
			name += "/"
		}
		if strings.HasPrefix(name, word) && (word != "" || name[0] != '.') {
			ways = append(ways, name)
		}
	}
	return word, ways
}
