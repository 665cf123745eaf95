package repair

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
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

// MayRefuse reports whether the start of a text may earn it a Refusal, although
// it is well formed.
func MayRefuse(d *dialect.Syntax, start string) bool {
	return strings.IndexByte(start[:min(len(start), source.HeadSize)], 0) >= 0 || isPDF(start) || WhyForeign(d, start) != ""
}

// isPDF is for those that have no control character.
func isPDF(start string) bool { return strings.HasPrefix(start, "%PDF-") }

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
	if isPDF(text) || isBinary(d, text[:min(len(text), source.HeadSize)]) {
		return diag.BinaryFile.At(start, "this is a binary file, not text")
	}
	return nil
}

// isBinary looks for a block with many control characters. It lets those in
// strings and comments pass, where Emacs Lisp has them.
func isBinary(d *dialect.Syntax, head string) bool {
	const (
		block    = 512
		fewest   = 4
		oneInAll = 32 // random bytes have one in ten
	)
	many := max(fewest, min(len(head), block)/oneInAll)
	if controls(head) < many {
		return head != "" && strings.Trim(head, "\x00") == ""
	}
	code := []byte(head)
	for t := range scan.Over(d, head).All() {
		if quoting.Has(t.Kind) && isText(head[t.Start:t.End]) {
			copy(code[t.Start:], strings.Repeat(" ", t.End-t.Start))
		}
	}
	for part := range slices.Chunk(code, block) {
		if controls(string(part)) >= many {
			return true
		}
	}
	return false
}

// quoting tokens may hold any character. The head may end inside one.
const quoting = scan.Comments | scan.Strings | 1<<scan.Char | 1<<scan.Unclosed

// isText reports whether a token is UTF-8, but for a last character that is cut.
func isText(token string) bool {
	for cut := range min(utf8.UTFMax, len(token)) {
		if end := len(token) - cut; !utf8.FullRuneInString(token[end:]) && utf8.ValidString(token[:end]) {
			return true
		}
	}
	return false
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
