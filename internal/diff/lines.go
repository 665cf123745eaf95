package diff

import (
	"cmp"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/lexer"
)

// widest is how much unchanged text is shown in one stretch.
const widest = 120

// lines is one version's text, for showing.
type lines struct {
	text   string
	base   int
	starts source.LineStarts
	// marked holds the numbers of the lines with a change.
	marked map[int]bool
}

// A part is changed text, between two offsets, and an excerpt several.
type (
	part    struct{ from, to int }
	excerpt []part
)

func linesOf(t *tree) *lines {
	return &lines{text: t.in.Text, base: t.in.Base(), starts: source.LinesOf(t.in.Text), marked: map[int]bool{}}
}

func (l *lines) offset(inSpan int) int   { return inSpan - l.base }
func (l *lines) numberAt(offset int) int { return l.starts.NumberAt(offset) }

func (l *lines) lineOf(at lexer.Span) int { return l.numberAt(l.offset(spans.Start(at))) }

func (l *lines) line(number int) string {
	end := len(l.text)
	if number < len(l.starts) {
		end = l.starts[number]
	}
	return strings.TrimRight(l.text[l.starts[number-1]:end], "\r\n")
}

// parts returns the text of a span without what is kept, or white space at the edges.
func (l *lines) parts(at lexer.Span, kept []lexer.Span) (parts excerpt) {
	if at.IsZero() {
		return nil
	}
	from, end := spans.Offsets(at)
	for _, k := range kept {
		parts, from = l.appendTrimmed(parts, l.offset(from), l.offset(spans.Start(k))), spans.End(k)
	}
	return l.appendTrimmed(parts, l.offset(from), l.offset(end))
}

func (l *lines) appendTrimmed(parts excerpt, from, to int) excerpt {
	const space = " \t\r\n"
	text := strings.TrimLeft(l.text[from:max(from, to)], space)
	if text == "" {
		return parts
	}
	return append(parts, part{to - len(text), to - len(text) + len(strings.TrimRight(text, space))})
}

// narrow leaves out the words at the start and the end that two texts share.
func narrow(old, next *lines, a, b part) (gone, come excerpt) {
	x, y := old.text[a.from:a.to], next.text[b.from:b.to]
	const separators = " \t\r\n"
	start, end := 0, 0
	for i := 0; i < min(len(x), len(y)) && x[i] == y[i]; i++ {
		if strings.IndexByte(separators, x[i]) >= 0 {
			start = i + 1
		}
	}
	for i := 1; i <= min(len(x), len(y))-start && x[len(x)-i] == y[len(y)-i]; i++ {
		if strings.IndexByte(separators, x[len(x)-i]) >= 0 {
			end = i
		}
	}
	gone, come = old.appendTrimmed(nil, a.from+start, a.to-end), next.appendTrimmed(nil, b.from+start, b.to-end)
	if len(gone)+len(come) == 0 {
		return excerpt{a}, excerpt{b} // only white space differs
	}
	return gone, come
}

// mark notes the lines of some parts. It returns them in order, and as one where
// only white space is between them.
func (l *lines) mark(parts excerpt) (joined excerpt) {
	slices.SortFunc(parts, func(a, b part) int { return cmp.Compare(a.from, b.from) })
	for _, p := range parts {
		if n := len(joined) - 1; n >= 0 && strings.TrimLeft(l.text[joined[n].to:max(p.from, joined[n].to)], " \t") == "" {
			joined[n].to = max(joined[n].to, p.to)
		} else {
			joined = append(joined, p)
		}
		for n, last := l.numberAt(p.from), l.numberAt(p.to-1); n <= last; n++ {
			l.marked[n] = true
		}
	}
	return joined
}

// A row is a line to show.
type row struct {
	number int
	pieces []piece
}

type piece struct {
	text    string
	changed bool
	// opens and closes say that a part starts or ends here, and shares a line with other text.
	opens, closes bool
}

// rows returns the lines of some parts.
func (l *lines) rows(parts excerpt) (rows []row) {
	done := 0
	unchanged := func(to int) {
		if len(rows) > 0 {
			rows[len(rows)-1].pieces = append(rows[len(rows)-1].pieces, piece{text: l.text[done:max(done, to)]})
		}
	}
	add := func(at part, changed piece) {
		if number := l.numberAt(at.from); len(rows) == 0 || number != l.numberAt(done) {
			unchanged(l.lineEnd(l.numberAt(done)))
			rows, done = append(rows, row{number: number}), l.starts[number-1]
		}
		unchanged(at.from)
		rows[len(rows)-1].pieces, done = append(rows[len(rows)-1].pieces, changed), at.to
	}
	for _, p := range parts {
		first, last := l.numberAt(p.from), l.numberAt(p.to-1)
		shares := strings.TrimRight(l.text[l.starts[first-1]:p.from], " \t") != "" ||
			strings.TrimLeft(l.text[p.to:max(p.to, l.lineEnd(last))], " \t") != ""
		for n := first; n <= last; n++ {
			to := min(p.to, l.lineEnd(n))
			text := strings.TrimLeft(l.text[min(max(p.from, l.starts[n-1]), to):to], " \t")
			add(part{to - len(text), to}, piece{text, true, shares && n == first, shares && n == last})
		}
	}
	unchanged(l.lineEnd(l.numberAt(done)))
	return rows
}

func (l *lines) lineEnd(number int) int { return l.starts[number-1] + len(l.line(number)) }

// text marks the changed pieces. With bare, whole lines need no marks.
func (r row) text(mark [2]string, bare bool) string {
	var text strings.Builder
	for i, p := range r.pieces {
		if p.opens || (p.changed && !bare) {
			text.WriteString(mark[0])
		}
		switch {
		case p.changed || len(p.text) <= widest:
			text.WriteString(visible(p.text))
		case i == 0:
			text.WriteString("… " + visible(tail(p.text, widest/2)))
		case i == len(r.pieces)-1:
			text.WriteString(visible(clip(p.text)))
		default:
			text.WriteString(visible(p.text[:source.RuneStart(p.text, widest/3)] + " … " + tail(p.text, widest/3)))
		}
		if p.closes || (p.changed && !bare) {
			text.WriteString(mark[1])
		}
	}
	return text.String()
}

func tail(text string, bytes int) string { return text[source.RuneStart(text, len(text)-bytes):] }

func clip(text string) string {
	if len(text) <= widest {
		return text
	}
	return text[:source.RuneStart(text, widest)] + " …"
}

// visible spells out control characters, but not tabs.
func visible(text string) string {
	columns := strings.Split(text, "\t")
	for i := range columns {
		columns[i] = source.Visible(columns[i])
	}
	return strings.Join(columns, "\t")
}
