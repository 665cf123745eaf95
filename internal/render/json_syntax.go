package render

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/sexprc/sexprc/lexer"
)

// JSON is written by hand because encoding/json cannot stream one large value,
// refuses deep ones, and is several times slower than reading.

// A jsonSyntax writes the brackets, keys and plain values of JSON.
type jsonSyntax struct{ *buffer }

func (w jsonSyntax) closeArray(length int) {
	if length > 0 {
		w.close(']')
	} else {
		w.depth--
		w.put("]")
	}
}

// object opens an object with its tag.
func (w jsonSyntax) object(tag string) {
	w.open('{')
	w.firstKey("tag")
	w.buf = appendJSONString(w.buf, tag)
}

// begin opens an object with its tag and its next key, given in compact form.
func (w jsonSyntax) begin(compact string) {
	if w.Compact {
		w.buf = append(w.buf, compact...)
		w.depth++
	} else {
		w.beginIndented(compact)
	}
}

func (w jsonSyntax) beginIndented(compact string) {
	tag, key, _ := strings.Cut(compact[len(`{"tag":"`):len(compact)-len(`":`)], `","`)
	w.object(tag)
	w.key(key)
}

func (w jsonSyntax) firstKey(name string) {
	w.newline()
	if w.buf = append(appendJSONString(w.buf, name), ':'); !w.Compact {
		w.put(" ")
	}
}

func (w jsonSyntax) key(name string) {
	w.put(",")
	w.firstKey(name)
}

func (w jsonSyntax) stringField(name, value string) {
	w.key(name)
	w.buf = appendJSONString(w.buf, value)
}

func (w jsonSyntax) intField(name string, value int) {
	w.key(name)
	w.buf = strconv.AppendInt(w.buf, int64(value), 10)
}

// appendJSONString escapes quotes, backslashes, control characters and line
// separators. All else, ">" included, is written as it is.
func appendJSONString(dst []byte, text string) []byte {
	clean := 0
	for clean < len(text) && text[clean]-' ' <= '~'-' ' && text[clean] != '"' && text[clean] != '\\' {
		clean++
	}
	dst = append(append(dst, '"'), text[:clean]...)
	for _, r := range text[clean:] {
		if i := strings.IndexRune("\"\\\n\r\t\b\f", r); i >= 0 {
			dst = append(dst, '\\', `"\nrtbf`[i])
		} else if unicode.IsControl(r) || r == '\u2028' || r == '\u2029' {
			dst = fmt.Appendf(dst, `\u%04x`, r)
		} else {
			dst = utf8.AppendRune(dst, r)
		}
	}
	return append(dst, '"')
}

func (w jsonSyntax) spanFields(span lexer.Span) {
	start, end := span.Start(), span.End()
	w.intField("line", start.Line)
	w.intField("column", start.Column)
	w.intField("end_line", end.Line)
	w.intField("end_column", end.Column)
}
