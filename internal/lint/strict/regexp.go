package strict

import (
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/literal"
)

// regexp takes an atom whose string starts at an index, if a reader compiles it.
func (c *checker) regexp(x *ast.Verbatim, quote int) {
	for _, flavor := range c.dialect.Lint.Regexps {
		if mark := x.Text[:quote]; mark != flavor.Mark && mark != flavor.Mark+"#" {
			continue
		}
		pattern := strings.TrimSuffix(x.Text[quote+1:], `"`)
		if !flavor.Raw {
			pattern, _ = literal.String(c.dialect, x.Text[quote:], 0)
		}
		if fault := regexpFault(&flavor, pattern); fault != "" {
			c.refuse(diag.BadRegexp.At(x.At, "this regular expression has %s", fault))
		}
	}
}

// regexpFault looks only at brackets, escapes and repetitions, in which flavors are alike.
func regexpFault(flavor *dialect.Regexp, p string) string {
	depth, repeatable := 0, false
	for p != "" {
		fault, first := "", p[0]
		switch p = p[1:]; {
		case first == '\\':
			p, fault = afterEscape(flavor, p)
		case first == '[':
			p, fault = afterClass(flavor, p)
		case first == '(':
			depth++
			if rest, special := strings.CutPrefix(p, "?"); special {
				p = strings.TrimLeft(rest, "-dimsuxU")
				if strings.Contains(rest[:len(rest)-len(p)], "x") {
					return "" // comments may follow
				}
			}
		case first == ')':
			if depth--; depth < 0 {
				return "a `)` that closes nothing"
			}
		case first == '*' || first == '+' || first == '?':
			if !repeatable {
				return "a `" + string(first) + "` with nothing to repeat"
			}
			p, repeatable = afterManner(flavor, p), false
			continue
		case first == '{' && flavor.Counts:
			if p = strings.TrimLeft(p, "0123456789,"); !strings.HasPrefix(p, "}") {
				return "a `{` that starts no count"
			}
			p = afterManner(flavor, p[1:])
		}
		if repeatable = first != '(' && first != '|'; fault != "" {
			return fault
		}
	}
	if depth > 0 {
		return "a `(` that is never closed"
	}
	return ""
}

// afterManner skips what makes a repetition lazy or possessive.
func afterManner(flavor *dialect.Regexp, p string) string {
	if p != "" && strings.IndexByte(flavor.Manners, p[0]) >= 0 {
		return p[1:]
	}
	return p
}

func afterEscape(flavor *dialect.Regexp, p string) (rest, fault string) {
	if p == "" {
		return "", ""
	}
	letter, rest := p[0], p[1:]
	switch {
	case flavor.Letters == "" || letter|0x20 < 'a' || letter|0x20 > 'z':
	case strings.IndexByte(flavor.Letters, letter) < 0:
		return "", "the unknown escape `\\" + string(letter) + "`"
	case letter == 'Q':
		_, rest, _ = strings.Cut(rest, `\E`)
	case letter == 'c' && rest != "":
		rest = rest[1:]
	case strings.IndexByte("pPxNb", letter) >= 0 && strings.HasPrefix(rest, "{"):
		_, rest, _ = strings.Cut(rest, "}")
	}
	return rest, ""
}

func afterClass(flavor *dialect.Regexp, p string) (rest, fault string) {
	// A `]` that comes first is itself.
	start := func(p string) string { return strings.TrimPrefix(strings.TrimPrefix(p, "^"), "]") }
	p = start(p)
	for depth := 1; p != "" && fault == ""; {
		first := p[0]
		switch p = p[1:]; {
		case first == '\\' && flavor.Letters != "":
			p, fault = afterEscape(flavor, p)
		case first == '[' && flavor.NestedClasses:
			p, depth = start(p), depth+1
		case first == '[' && flavor.Letters != "" && strings.HasPrefix(p, ":"):
			if rest, named := strings.CutPrefix(strings.TrimLeft(p[1:], "abcdefghijklmnopqrstuvwxyz"), ":]"); named {
				p = rest
			}
		case first == ']':
			if depth--; depth == 0 {
				return p, ""
			}
		}
	}
	if fault == "" {
		fault = "a `[` that is never closed"
	}
	return "", fault
}
