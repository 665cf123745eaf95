package render

import (
	"github.com/sexprc/sexprc/internal/diff"
	"github.com/sexprc/sexprc/lexer"
)

// Change writes a difference between two files as JSON.
func (w Reporter) Change(c diff.Change) {
	w.open('{')
	w.firstKey("kind")
	w.buf = appendJSONString(w.buf, string(c.Kind))
	w.stringField("path", c.Path)
	if c.Comment {
		w.key("comment")
		w.put("true")
	}
	w.version("old", c.Old, c.OldKept)
	w.version("new", c.New, c.NewKept)
	w.close('}')
	w.endLine()
}

func (w Reporter) version(name string, at lexer.Span, kept []lexer.Span) {
	if w.key(name); at.IsZero() {
		w.put("null")
		return
	}
	w.located(at)
	if w.stringField("text", at.Text()); len(kept) > 0 {
		w.key("kept")
		w.open('[')
		for i, part := range kept {
			w.element(i)
			w.located(part)
			w.close('}')
		}
		w.closeArray(len(kept))
	}
	w.close('}')
}
