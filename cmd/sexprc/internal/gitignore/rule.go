package gitignore

import (
	"os"
	"path"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// A rule is a line of an ignore file.
type rule struct {
	// folder is that of the file, in the form of [Folder.path].
	folder string
	// glob is in doublestar's syntax. It is for a path from folder if the rule is
	// anchored, and else for a name.
	glob                           string
	anchored, negated, onlyFolders bool
}

func (r rule) matches(fromTop string, isFolder bool) bool {
	subject := fromTop[len(r.folder):]
	if !r.anchored {
		subject = path.Base(subject)
	}
	return (isFolder || !r.onlyFolders) && doublestar.MatchUnvalidated(r.glob, subject)
}

// readRules returns none for a file that cannot be read, as git does.
func readRules(file, folder string) (rules []rule) {
	text, _ := os.ReadFile(file)
	for line := range strings.Lines(strings.TrimPrefix(string(text), "\uFEFF")) {
		line = trimSpaces(strings.TrimSuffix(strings.TrimSuffix(line, "\n"), "\r"))
		if line == "" || line[0] == '#' {
			continue
		}
		r := rule{folder: folder}
		line, r.negated = strings.CutPrefix(line, "!")
		line, r.onlyFolders = strings.CutSuffix(line, "/")
		r.anchored, r.glob = strings.Contains(line, "/"), translate(strings.TrimPrefix(line, "/"))
		if doublestar.ValidatePattern(r.glob) {
			rules = append(rules, r)
		}
	}
	return rules
}

// trimSpaces drops those at the end, but for one that is escaped.
func trimSpaces(line string) string {
	trimmed := strings.TrimRight(line, " ")
	if backslashes := len(trimmed) - len(strings.TrimRight(trimmed, `\`)); backslashes%2 == 1 && trimmed != line {
		return trimmed + " "
	}
	return trimmed
}

// translate spells a pattern of git's for doublestar.
func translate(pattern string) string {
	var glob strings.Builder
	for rest, startsName := pattern, true; rest != ""; {
		next, size := rest[:1], 1
		switch rest[0] {
		case '\\':
			size = min(2, len(rest))
			next = rest[:size]
		case '{', '}': // git has no alternatives
			next = `\` + next
		case '[':
			next, size = translateClass(rest)
		case '*':
			after := strings.TrimLeft(rest, "*")
			if size = len(rest) - len(after); size > 1 && startsName && after == "" {
				next = "**/*" // to git, a/** is what is inside a, and not a itself
			} else if size > 1 && startsName && after[0] == '/' {
				next = "**"
			}
		}
		glob.WriteString(next)
		rest, startsName = rest[size:], next == "/"
	}
	return glob.String()
}

// translateClass returns the class that a pattern starts with, and its size there.
// To git, it may start with ], may hold [:digit:] and the like, and fits no slash.
func translateClass(pattern string) (class string, size int) {
	glob, rest := []byte("["), pattern[1:]
	negated := strings.HasPrefix(rest, "!") || strings.HasPrefix(rest, "^")
	if negated {
		glob, rest = append(glob, '!'), rest[1:]
	}
	for first := true; rest != ""; first = false {
		switch name, members := namedClass(rest); {
		case name != "":
			glob, rest = append(glob, members...), rest[len(name):]
		case rest[0] == ']' && first:
			glob, rest = append(glob, `\]`...), rest[1:]
		case rest[0] == ']' && negated:
			return "[!/-/" + string(glob[2:]) + "]", len(pattern) - len(rest) + 1
		case rest[0] == ']':
			return string(glob) + "]", len(pattern) - len(rest) + 1
		case rest[0] == '/':
			rest = rest[1:]
		case rest[0] == '\\' && len(rest) > 1:
			glob, rest = append(glob, rest[:2]...), rest[2:]
		default:
			glob, rest = append(glob, rest[0]), rest[1:]
		}
	}
	return "[", len(pattern) // which is not valid, and so fits nothing
}

var namedClasses = [...][2]string{
	{"[:alnum:]", "0-9A-Za-z"}, {"[:alpha:]", "A-Za-z"}, {"[:blank:]", " \t"}, {"[:cntrl:]", "\x00-\x1f\x7f"},
	{"[:digit:]", "0-9"}, {"[:graph:]", "0-~!-."}, {"[:lower:]", "a-z"}, {"[:print:]", " -.0-~"},
	{"[:punct:]", ":-@!-.[-`{-~"}, {"[:space:]", "\t-\r "}, {"[:upper:]", "A-Z"}, {"[:xdigit:]", "0-9A-Fa-f"},
}

func namedClass(pattern string) (name, members string) {
	for _, class := range namedClasses {
		if strings.HasPrefix(pattern, class[0]) {
			return class[0], class[1]
		}
	}
	return "", ""
}
