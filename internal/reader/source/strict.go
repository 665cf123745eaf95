package source

import (
	"bytes"
	"errors"

	"golang.org/x/text/encoding"
	"golang.org/x/text/transform"
)

// Undecodable stands in the text for input that its encoding cannot explain.
// It is not UTF-8, so the scanner refuses it outside comments.
const Undecodable = "\xFF\xFF\xFF"

const replacement = "\uFFFD"

// A strictDecoder keeps a decoder from passing off bad input as U+FFFD.
type strictDecoder struct {
	transform.Transformer
	// genuine is the encoding's own spelling of U+FFFD, if it has one.
	genuine []byte
}

func newStrictDecoder(e encoding.Encoding) strictDecoder {
	genuine, err := e.NewEncoder().Bytes([]byte(replacement))
	if err != nil {
		genuine = nil
	}
	return strictDecoder{e.NewDecoder(), genuine}
}

func (d strictDecoder) Transform(dst, src []byte, atEOF bool) (written, read int, err error) {
	if d.genuine != nil && bytes.Contains(src, d.genuine) {
		return d.transformEach(dst, src, atEOF)
	}
	written, read, err = d.Transformer.Transform(dst, src, atEOF)
	markUndecodable(dst[:written])
	return written, read, err
}

// transformEach decodes one character at a time, to tell a U+FFFD that was
// written from one that the decoder made up.
func (d strictDecoder) transformEach(dst, src []byte, atEOF bool) (written, read int, err error) {
	for size := 1; read+size <= len(src); size++ {
		piece := src[read : read+size]
		var w, r int
		w, r, err = d.Transformer.Transform(dst[written:], piece, atEOF && read+size == len(src))
		if !bytes.Equal(piece[:r], d.genuine) {
			markUndecodable(dst[written : written+w])
		}
		written, read, size = written+w, read+r, size-r
		if err != nil && !errors.Is(err, transform.ErrShortSrc) {
			break
		}
	}
	return written, read, err
}

func markUndecodable(text []byte) {
	for {
		i := bytes.Index(text, []byte(replacement))
		if i < 0 {
			return
		}
		text = text[i+copy(text[i:], Undecodable):]
	}
}
