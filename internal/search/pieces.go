package search

import (
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/format"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lower"
)

// pieceSize is the text that is rewritten at a time. Its nodes and edits take
// some fifty times as much.
const pieceSize = 64 << 10

const whiteSpace = " \t\r\n"

// A longList is a file of data that is one list, as a circuit board is.
type longList struct {
	// opener is its bracket and its head, and closer all that follows its last item.
	opener, closer string
	// cuts are offsets between its items. The last is the end of the file.
	cuts []int
}

// inPieces rewrites a long list some items at a time, each run in a copy of the
// list's brackets. It gives up at any mistake, which only the whole can explain.
func (r Replacement) inPieces(src string, size int, opts []grammar.Option) (string, bool) {
	c := config.New(opts...)
	isData := c.Dialect.Customs.Forms == "" && source.Sniff(src, c.Encoding) == source.Form{}
	if !isData || r.Only != nil || len(src) > c.MaxDatumSize {
		return "", false
	}
	list, ok := cut(c.Dialect, src, size)
	if !ok || r.mayMatch(list, opts) {
		return "", false
	}
	opts = append(slices.Clip(opts), func(c *config.Config) { c.Unrepaired = true })
	if first := src[:list.cuts[0]] + list.closer; !isFormatted(first, opts) {
		opts = append(opts, func(c *config.Config) { c.Unformatted = true })
	}

	var all strings.Builder
	all.Grow(len(src) + len(src)/16)
	start, opener := 0, ""
	for _, end := range list.cuts {
		closer := list.closer
		if end == len(src) {
			closer = ""
		}
		result, err := r.inWhole(opener+src[start:end]+closer, opts)
		text, opened := strings.CutPrefix(result.Text, opener)
		if err != nil || !opened {
			return "", false
		}
		if closer != "" {
			text = strings.TrimRight(strings.TrimSuffix(text, strings.TrimLeft(closer, whiteSpace)), whiteSpace)
		}
		// A line end must part it from the piece before, which may end in a comment.
		if start > 0 && text != "" && !strings.HasPrefix(strings.TrimLeft(text, " \t\r"), "\n") {
			return "", false
		}
		all.WriteString(text)
		start, opener = end, list.opener
	}
	return all.String(), true
}

// cut finds places, about size bytes apart, where only a line end parts two lists
// that are items of the one list in src.
func cut(d *dialect.Syntax, src string, size int) (list longList, ok bool) {
	var previous scan.Token
	depth, next := 0, size
	for t := range scan.Over(d, src).All() {
		switch {
		case t.Kind == scan.Directive || (depth == 1 && scan.Dots.Has(t.Kind)):
			return list, false
		case list.closer != "" || (depth == 0 && t.Kind != scan.LParen):
			if !scan.Comments.Has(t.Kind) {
				return list, false
			}
		case depth == 1 && list.opener == "":
			if list.opener = src[previous.Start:t.End]; t.Kind != scan.Symbol {
				return list, false
			}
		case depth == 1 && t.Kind == scan.RParen:
			list.closer = src[previous.End:t.End] + src[t.End:len(src)-len(strings.TrimLeft(src[t.End:], "\r\n"))]
		case depth == 1 && t.Start >= next && t.Kind == scan.LParen && previous.Kind == scan.RParen && strings.Contains(src[previous.End:t.Start], "\n"):
			list.cuts, next = append(list.cuts, previous.End), t.Start+size
		}
		depth, previous = depth+t.Kind.Nesting(), t
	}
	list.cuts = append(list.cuts, len(src))
	return list, list.closer != "" && len(list.cuts) > 1
}

// mayMatch reports whether the list itself or its head might match.
func (r Replacement) mayMatch(list longList, opts []grammar.Option) bool {
	pattern, err := r.compile(opts)
	if err != nil {
		return true
	}
	empty, err := lower.ReadSexpr(list.opener+")", opts...)
	shell, ok := empty.(*ast.Pair)
	return err != nil || !ok || pattern.Matches(shell.Car) || pattern.MayMatchList(shell.Car)
}

func isFormatted(text string, opts []grammar.Option) bool {
	formatted, err := format.Source(text, opts...)
	return err == nil && formatted == text
}
