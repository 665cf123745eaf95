package layout

import (
	"io"
	"strings"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// Range is like [Text], but changes only the lines that the bytes from start to
// end touch. They are indented from the brackets above as those stand.
func Range(text string, start, end int, c *config.Config) (string, error) {
	if err := Validate(c); err != nil {
		return "", err
	}
	if rest, marked := strings.CutPrefix(text, byteOrderMark); marked && firstOffset(rest) == 0 {
		out, err := Range(rest, start-len(byteOrderMark), end-len(byteOrderMark), c)
		return byteOrderMark + out, err
	}
	start = min(max(start, 0), len(text))
	start, end = start-len(lastLine(text[:start])), min(max(end, start), len(text))
	if end == start || lastLine(text[:end]) != "" {
		rest, _ := firstLine(text[end:])
		end += len(rest)
	}

	// The white space before the first token and after the last reaches into
	// other lines, so it is settled here.
	first, last := -1, 0
	for t := range tokensOf(text, c).All() {
		if t.Start >= end {
			break
		}
		if t.Start >= start && first < 0 {
			first = t.Start
		}
		last = t.Start + len(trimmed(t.Kind, text[t.Start:t.End]))
	}
	if first < 0 {
		return text, nil
	}
	var out strings.Builder
	at, err := layOutWindow(&out, text, window{start: start, end: end}, habitsOf(text, c), c)
	if err != nil {
		return "", err
	}
	before, lines, after := text[:first], out.String()[at:out.Len()-len(text[last:])], text[last:]
	if indent := lastLine(before); strings.Trim(indent, " \t") == "" {
		before = before[:len(before)-len(indent)] + lastLine(out.String()[:at])
	}
	if last <= end {
		after = strings.TrimLeft(after, " \t")
	}
	return before + lines + after, nil
}

// Indentation returns the white space for the line that starts at an offset,
// from the text before it and its own first token. The text may be unfinished or
// wrong. A line that starts inside a token, such as a string, has none.
func Indentation(text string, line int, c *config.Config) (indent string, ok bool) {
	line = min(max(line, 0), len(text))
	own, _ := firstLine(text[line:])
	depth, first := 0, scan.Token{}
	for t := range tokensOf(text, c).All() {
		if t.Start >= line {
			first = t
			break
		}
		if t.Start+len(trimmed(t.Kind, text[t.Start:t.End])) > line || (t.Kind == scan.Unclosed && t.End == line) {
			return "", false
		}
		depth = max(depth+t.Kind.Nesting(), 0)
	}
	if Validate(c) != nil || depth > c.MaxDepth {
		return "", false
	}
	if depth == 0 {
		return "", true
	}

	// A stand-in takes the place of the line, and closers that of the rest.
	s, standIn := styleOf(c.Dialect), "x"
	switch starts := first.Kind != scan.None && first.Start < line+len(own); {
	case starts && scan.Closers.Has(first.Kind) && (s.follows || s.looseClosers):
		standIn = ""
	case starts && (first.Kind == scan.Symbol || first.Kind == scan.Keyword):
		standIn = text[first.Start:first.End]
	case starts && first.Kind == scan.LineComment && strings.HasPrefix(own, ";;;"):
		return "", true
	case starts && scan.Openers.Has(first.Kind), s.kicad:
		standIn = "()"
	}
	var out strings.Builder
	whole := text[:line] + standIn + strings.Repeat(")", depth)
	at, err := layOutWindow(&out, whole, window{start: line, end: line + 1, asking: true}, habitsOf(text, c), c)
	indent = lastLine(out.String()[:at])
	return indent[:len(indent)-len(strings.TrimLeft(indent, " \t"))], err == nil
}

const byteOrderMark = "\ufeff"

// firstOffset returns the length of a text's byte order mark.
func firstOffset(text string) int { return len(text) - len(strings.TrimPrefix(text, byteOrderMark)) }

func tokensOf(text string, c *config.Config) *scan.Scanner {
	s := scan.Over(c.Dialect, text)
	s.Seek(firstOffset(text))
	return s
}

// layOutWindow returns the offset in out of the window's first token.
func layOutWindow(out *strings.Builder, text string, w window, h habits, c *config.Config) (at int, err error) {
	p, found := newPrinter(c, out), false
	o := newOutliner(c, firstOffset(text), func(g *paragraph) error {
		first := 1
		for first < len(g.tokens) && g.tokens[first].is(outside) {
			first++
		}
		if first == len(g.tokens) {
			p.planner.learn(g)
			_, err := io.WriteString(out, g.source())
			return err
		}
		before := out.Len()
		if err := p.print(g); err != nil || found {
			return err
		}
		// Nothing has changed up to the white space before that token.
		found, at = true, before+int(g.tokens[first-1].end-g.tokens[0].end)
		at += strings.Index(out.String()[at:], g.textOf(first))
		return nil
	})
	o.habits, o.window = &h, &w
	out.WriteString(text[:firstOffset(text)])
	o.pending.WriteString(text)
	err = o.finish()
	return at, err
}
