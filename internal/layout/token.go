package layout

import (
	"math"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// A paragraph is a run of top-level data and comments with no blank line
// between them. It is laid out on its own.
type paragraph struct {
	text string
	// tokens starts with the last token of the paragraph before, or with one of
	// kind None. The last paragraph ends with one of kind EOF.
	tokens []token
	// indented says that the author indented some line of code. If not, the
	// column of a comment says nothing about what they want.
	indented bool
	// padded says that some gap is a pad.
	padded bool
	habits *habits
}

// A token is one of the source, with the white space before it. It is small,
// since a large datum has millions.
type token struct {
	start, end int32
	// next is the index of the token after it, or after the list that it opens.
	next int32
	// column is where it stood, and width is that of its first line.
	column, width uint16
	kind          scan.Kind
	// breaks counts the line ends before it that stay. Without any, gap applies.
	breaks uint8
	gap    gap
	traits traits
}

// A gap is what stands between two tokens on one line.
type gap uint8

const (
	touching gap = iota
	spaced
	// A pad is more than one space. It stays if it lines a column up.
	pad
	// A frozen gap is copied from the source, with any line ends in it.
	frozen
)

type traits uint8

const (
	// bound forbids a new line break before the token.
	bound traits = 1 << iota
	// pinned forbids taking out the line break before it.
	pinned
	// counted marks the start of an operand: a datum, with its marks, that no
	// comment hides.
	counted
	// tall marks a token of several lines.
	tall
	// broken marks the opener of a list with a line break between its own items,
	// and nested that of one which holds a list that is not empty.
	broken
	nested
	// outside marks a token that is frozen because only other lines are being
	// laid out, and asked one whose column is the question.
	outside
	asked
)

const (
	// remarks are the comments that end their line.
	remarks    scan.Set = 1<<scan.LineComment | 1<<scan.Shebang
	lineEnders          = remarks | 1<<scan.HereString
	// A page is a form feed that starts a line, and so divides the file.
	page = scan.Whitespace
	// A stray closes no list. Only an editor's unfinished text has one.
	stray = scan.Invalid
)

func (t *token) is(some traits) bool { return t.traits&some != 0 }
func (t *token) isList() bool        { return scan.Openers.Has(t.kind) }

// staysPut reports whether a token that starts a line keeps its column, as it
// must if its later lines are to stay in line with its first.
func (t *token) staysPut() bool {
	return t.gap == frozen || t.kind == page || (t.is(tall) && (scan.Comments | 1<<scan.HereString).Has(t.kind))
}

// hasOwnLine reports whether the author put a token at the start of a line.
func (t *token) hasOwnLine() bool { return t.breaks > 0 && !t.is(asked) }

// source returns the paragraph as it was written.
func (g *paragraph) source() string { return g.text[g.tokens[0].end:g.tokens[len(g.tokens)-1].end] }

func (g *paragraph) textOf(i int) string { return g.text[g.tokens[i].start:g.tokens[i].end] }

// spaceBefore returns the source's white space before a token.
func (g *paragraph) spaceBefore(i int) string { return g.text[g.tokens[i-1].end:g.tokens[i].start] }

func (g *paragraph) next(i int) int { return int(g.tokens[i].next) }

// isNumber also holds for the numbers of a dialect that keeps them as symbols.
func (g *paragraph) isNumber(i int) bool {
	digits := strings.TrimLeft(g.textOf(i), "+-.")
	return g.tokens[i].kind == scan.Number || (digits != "" && digits[0] >= '0' && digits[0] <= '9')
}

// lastLine returns what follows the last line end in text.
func lastLine(text string) string { return text[strings.LastIndexAny(text, "\r\n")+1:] }

// firstLine returns what precedes the first line end in text, and that line end.
func firstLine(text string) (line, end string) {
	for i := range len(text) {
		switch {
		case text[i] == '\n':
			return text[:i], "\n"
		case text[i] != '\r':
		case strings.HasPrefix(strings.TrimLeft(text[i:], "\r"), "\n"):
			return text[:i], "\r\n"
		default:
			return text[:i], "\r"
		}
	}
	return text, ""
}

// pass returns the column that white space leads to, and counts its line ends.
func pass(space string, column int) (after, breaks int) {
	for i := range len(space) {
		switch space[i] {
		case ' ':
			column++
		case '\n':
			// Converting a file twice gives CR CR LF, which is still one line end.
			column, breaks = 0, breaks+1-(i-len(strings.TrimRight(space[:i], "\r")))
		case '\r':
			column, breaks = 0, breaks+1
		case '\t':
			column = source.Column(column, "\t")
		}
	}
	return column, breaks
}

// measure sets the width of a token, and returns the column after it.
func (t *token) measure(text string, column int) int {
	t.column = saturated(column)
	for i := range len(text) {
		if text[i] < ' ' || text[i] > '~' {
			return t.measureSlowly(text, column)
		}
	}
	t.width = saturated(len(text))
	return column + len(text)
}

func (t *token) measureSlowly(text string, column int) int {
	if t.kind == page {
		return column
	}
	line, end := firstLine(text)
	if t.width = saturated(source.Width(line)); end == "" {
		return column + int(t.width)
	}
	t.traits |= tall
	return source.Column(0, text)
}

func saturated(columns int) uint16 { return uint16(min(columns, math.MaxUint16)) }

func (g *paragraph) startsLine(i int) bool {
	return g.tokens[i].breaks > 0 || (i == 1 && g.tokens[0].kind == scan.None)
}
