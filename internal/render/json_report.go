package render

import (
	"strconv"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/lexer"
)

// A Reporter writes findings as JSON.
type Reporter struct{ jsonWriter }

// Report returns a Reporter on the output of w.
func (w *Writer) Report() Reporter { return Reporter{jsonWriter{jsonSyntax{&w.buffer}}} }

// Failure writes the course's JSON for an error.
func (w Reporter) Failure(err error) {
	w.object("Failure")
	w.stringField("message", err.Error())
	w.close('}')
	w.endLine()
}

// Diagnostic writes a diagnostic as JSON.
func (w Reporter) Diagnostic(d *lexer.Diagnostic) {
	w.located(d.Span)
	w.stringField("code", d.Code)
	w.stringField("message", d.Message)
	if d.Warning {
		w.key("warning")
		w.put("true")
	}
	w.key("notes")
	w.open('[')
	for i, note := range d.Notes {
		w.element(i)
		w.open('{')
		w.firstKey("message")
		if w.buf = appendJSONString(w.buf, note.Message); !note.Span.IsZero() {
			w.spanFields(note.Span)
		}
		w.close('}')
	}
	w.closeArray(len(d.Notes))
	if d.Hint != "" {
		w.stringField("hint", d.Hint)
	}
	if d.Fix != nil {
		w.key("fix")
		w.fix(d.Fix)
	}
	w.close('}')
	w.endLine()
}

func (w Reporter) fix(fix *lexer.Fix) {
	at := fix.Span.Start()
	w.open('{')
	w.firstKey("line")
	w.buf = strconv.AppendInt(w.buf, int64(at.Line), 10)
	w.intField("column", at.Column)
	w.stringField("insert", fix.Insert)
	if removed := fix.Span.Text(); removed != "" {
		w.stringField("remove", removed)
	}
	w.key("sure")
	w.buf = strconv.AppendBool(w.buf, fix.Sure)
	w.close('}')
}

// Match writes, as JSON, a datum that a pattern has found and what each
// variable in it is bound to.
func (w Reporter) Match(found ast.Sexpr, variables []string, bound func(string) ast.Sexpr) {
	w.located(found.Span())
	w.stringField("text", found.Span().Text())
	w.key("datum")
	w.datum(found)
	w.key("bindings")
	w.open('{')
	for i, name := range variables {
		if i > 0 {
			w.put(",")
		}
		w.firstKey(name)
		w.datum(bound(name))
	}
	w.close('}')
	w.close('}')
	w.endLine()
}

// located opens an object with the file and the place of a span.
func (w Reporter) located(span lexer.Span) {
	w.open('{')
	w.firstKey("file")
	w.buf = appendJSONString(w.buf, span.Start().Filename)
	w.spanFields(span)
}
