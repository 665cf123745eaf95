package machine

import (
	"fmt"
	"iter"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/lexer"
)

// pieces yields the text of a value bit by bit. A program can nest pairs to any
// depth and share them, so this neither recurses nor holds the whole text.
func pieces(v value, emptyList string) iter.Seq[string] {
	return func(yield func(string) bool) {
		var rests []value // of the lists that are open
		for {
			for p, ok := v.(*pair); ok; p, ok = v.(*pair) {
				if v, rests = p.car, append(rests, p.cdr); !yield("(") {
					return
				}
			}
			piece := atomText(v, emptyList)
			for len(rests) > 0 && is[empty](rests[len(rests)-1]) {
				if rests = rests[:len(rests)-1]; !yield(piece) {
					return
				}
				piece = ")"
			}
			if len(rests) == 0 {
				yield(piece)
				return
			}
			rest := &rests[len(rests)-1]
			if p, ok := (*rest).(*pair); ok {
				piece, v, *rest = piece+" ", p.car, p.cdr
			} else {
				piece, v, *rest = piece+" . ", *rest, empty{}
			}
			if !yield(piece) {
				return
			}
		}
	}
}

func atomText(v value, emptyList string) string {
	switch v := v.(type) {
	case number:
		return string(literal.AppendJavaScript(nil, float64(v)))
	case boolean:
		if v {
			return "#t"
		}
		return "#f"
	case text:
		return string(literal.AppendString(nil, dialect.Of(lexer.Extended), string(v)))
	case symbol:
		return string(v)
	case *primitive:
		return v.name
	case *closure:
		return "#<procedure>"
	case fmt.Stringer:
		return v.String()
	}
	return emptyList
}

// describe shows the start of a value in a message.
func describe(v value) string {
	var start strings.Builder
	for piece := range pieces(v, "()") {
		if start.WriteString(piece); start.Len() > 100 {
			break
		}
	}
	return source.Quote(start.String())
}
