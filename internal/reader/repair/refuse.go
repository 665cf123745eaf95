package repair

import (
	"strings"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/lexer"
)

// Refusal returns the one error of a text that cannot be read as it stands: a
// binary file, one in another language, or one with a merge conflict. Whatever else
// the parser made of it is noise. It is asked after each form, with that form's end.
func (m *Mender) Refusal(end int) lexer.Diagnostics {
	if end <= m.unmarkedUntil {
		return nil
	}
	return m.refusal(end)
}

// RefusalAtEnd is Refusal for the end of the input, which may have had no form.
func (m *Mender) RefusalAtEnd() lexer.Diagnostics {
	if d := m.judgeStart(); d != nil {
		return lexer.Diagnostics{d}
	}
	return nil
}

func (m *Mender) refusal(end int) lexer.Diagnostics {
	d := m.judgeStart()
	if d == nil {
		d = m.conflict(end)
	}
	if d == nil {
		return nil
	}
	m.In.FinishLine(m.Origin(), end)
	return lexer.Diagnostics{d}
}

// sample is how many bytes at its start tell whether a file is binary.
const sample = 512

// MayRefuse reports whether the start of a text may earn it a Refusal, although
// it is well formed.
func MayRefuse(d *dialect.Syntax, start string) bool {
	return strings.IndexByte(start[:min(len(start), sample)], 0) >= 0 || WhyForeign(d, start) != ""
}

// WhyForeign returns the reason, if a text starts as one in another language does.
func WhyForeign(d *dialect.Syntax, start string) string {
	for _, sign := range d.Foreign {
		if strings.HasPrefix(start, sign.Prefix) {
			return sign.Reason
		}
	}
	return ""
}

func (m *Mender) judgeStart() *lexer.Diagnostic {
	if m.judged {
		return nil
	}
	m.judged = true
	d, text := m.dialect(), m.In.Text
	if !m.Failed() && !MayRefuse(d, text) {
		return nil
	}
	start := m.spanOf(m.In.Base(), m.In.Base())
	if reason := WhyForeign(d, text); reason != "" {
		return diag.ForeignFile.At(start, "%s", reason)
	}
	if isBinary(d, text[:min(len(text), sample)]) {
		return diag.BinaryFile.At(start, "this is a binary file, not text")
	}
	return nil
}

// isBinary lets a few control characters pass, and any in strings and comments,
// where Emacs Lisp has them.
func isBinary(d *dialect.Syntax, head string) bool {
	const (
		fewest   = 4
		oneInAll = 32 // random bytes have one in ten
	)
	count := controls(head)
	if count >= fewest {
		for t := range scan.Over(d, head).All() {
			if text := head[t.Start:t.End]; (scan.Comments | scan.Strings | 1<<scan.Char).Has(t.Kind) && utf8.ValidString(text) {
				count -= controls(text)
			}
		}
	}
	return count >= max(fewest, len(head)/oneInAll) || (head != "" && strings.Trim(head, "\x00") == "")
}

// controls counts the control characters that text does not usually hold.
func controls(text string) (count int) {
	for i := range len(text) {
		if c := text[i]; c < '\t' || (c > '\r' && c < ' ') {
			count++
		}
	}
	return count
}
