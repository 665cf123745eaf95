package render

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// JSON is written by hand because encoding/json cannot stream one large value,
// refuses deep ones, and is several times slower than reading.

func (w *Writer) open(bracket byte) {
	w.buf = append(w.buf, bracket)
	w.depth++
}

func (w *Writer) close(bracket byte) {
	if w.depth--; !w.Compact {
		w.newline()
	}
	w.buf = append(w.buf, bracket)
}

func (w *Writer) closeArray(length int) {
	if length > 0 {
		w.close(']')
	} else {
		w.depth--
		w.put("]")
	}
}

// element starts the element or the member with the given index.
func (w *Writer) element(index int) {
	if index > 0 {
		w.buf = append(w.buf, ',')
	}
	w.newline()
}

// object opens an object with its tag.
func (w *Writer) object(tag string) {
	w.open('{')
	w.firstKey("tag")
	w.buf = appendJSONString(w.buf, tag)
}

// begin opens an object with its tag and its next key, given in compact form.
func (w *Writer) begin(compact string) {
	if w.Compact {
		w.buf = append(w.buf, compact...)
		w.depth++
	} else {
		w.beginIndented(compact)
	}
}

func (w *Writer) beginIndented(compact string) {
	tag, key, _ := strings.Cut(compact[len(`{"tag":"`):len(compact)-len(`":`)], `","`)
	w.object(tag)
	w.key(key)
}

func (w *Writer) firstKey(name string) {
	w.newline()
	if w.buf = append(appendJSONString(w.buf, name), ':'); !w.Compact {
		w.put(" ")
	}
}

func (w *Writer) key(name string) {
	w.put(",")
	w.firstKey(name)
}

func (w *Writer) stringField(name, value string) {
	w.key(name)
	w.buf = appendJSONString(w.buf, value)
}

func (w *Writer) intField(name string, value int) {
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
