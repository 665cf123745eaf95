package source

import (
	"errors"
	"io"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// A Form is the way in which a file stores its text.
type Form struct {
	// Mark is the byte order mark, if there is one.
	Mark string
	// Encoding is nil for UTF-8.
	Encoding encoding.Encoding
	// Unmarked names the kind of UTF-16 or UTF-32 that the file seems to be,
	// without a mark to say so. Such a file is refused: as UTF-8, every letter
	// of it would be a symbol of its own.
	Unmarked string
}

// The UTF-32 mark comes before the UTF-16 one that it starts with.
var markedForms = []Form{
	{Mark: "\xEF\xBB\xBF"},
	{Mark: "\xFF\xFE\x00\x00", Encoding: utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
	{Mark: "\x00\x00\xFE\xFF", Encoding: utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	{Mark: "\xFF\xFE", Encoding: unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	{Mark: "\xFE\xFF", Encoding: unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
}

// Sniff tells a file's form from its first four bytes. A byte order mark
// overrules the encoding that the user named, which may be nil.
func Sniff(head string, named encoding.Encoding) Form {
	for _, form := range markedForms {
		if strings.HasPrefix(head, form.Mark) {
			return form
		}
	}
	switch {
	case named == unicode.UTF8:
		return Form{}
	case named != nil || len(head) < 4:
	case head[0] != 0 && head[1] == 0 && head[2] != 0 && head[3] == 0:
		return Form{Unmarked: "utf-16le"}
	case head[0] == 0 && head[1] != 0 && head[2] == 0 && head[3] != 0:
		return Form{Unmarked: "utf-16be"}
	case head[0] != 0 && head[1:4] == "\x00\x00\x00":
		return Form{Unmarked: "utf-32le"}
	case head[:3] == "\x00\x00\x00" && head[3] != 0:
		return Form{Unmarked: "utf-32be"}
	}
	return Form{Encoding: named}
}

// Family returns "UTF-16" or "UTF-32" for a form that is Unmarked.
func (f Form) Family() string { return strings.ToUpper(strings.TrimRight(f.Unmarked, "lbe")) }

// Encode stores text in the form f.
func (f Form) Encode(text []byte) ([]byte, error) {
	if f.Encoding != nil {
		var err error
		if text, err = f.Encoding.NewEncoder().Bytes(text); err != nil {
			return nil, err
		}
	}
	return append([]byte(f.Mark), text...), nil
}

// Decode returns the text of r as UTF-8, without its byte order mark. There is
// no text if the form is Unmarked.
func Decode(r io.Reader, named encoding.Encoding) (io.Reader, Form, error) {
	head, ended, err := readHead(r)
	if err != nil {
		return nil, Form{}, err
	}
	form := Sniff(head, named)
	if form.Unmarked != "" {
		return nil, form, nil
	}
	var text io.Reader = strings.NewReader(head[len(form.Mark):])
	if !ended {
		text = io.MultiReader(text, r)
	}
	if form.Encoding != nil {
		text = transform.NewReader(text, newStrictDecoder(form.Encoding))
	}
	return text, form, nil
}

// HeadSize is how many bytes at a file's start say what kind it is, as for git.
// A stream's first window has them all, unless that would mean waiting.
const HeadSize = 8000

// readHead reads enough for Sniff, but does not wait for more than two bytes
// of ordinary text: they may be a whole datum.
func readHead(r io.Reader) (head string, ended bool, err error) {
	buffer := make([]byte, HeadSize)
	n, err := io.ReadAtLeast(r, buffer, 2)
	if err == nil && n < 4 && (buffer[0] == 0 || buffer[1] == 0 || buffer[0] >= 0xEF) {
		var more int
		more, err = io.ReadAtLeast(r, buffer[n:], 4-n)
		n += more
	}
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return string(buffer[:n]), true, nil
	}
	return string(buffer[:n]), false, err
}
