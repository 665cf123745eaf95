package repair

import (
	"fmt"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/lexer"
)

func (m *Mender) explainLimit() *lexer.Diagnostic {
	c := m.In.Config
	if m.Halted == scan.TooDeep {
		d := diag.TooDeep.At(m.spanOf(m.HaltedAt, m.HaltedAt+1), "nested more than %d levels deep", c.MaxDepth)
		d.Hint = "--max-depth raises the limit"
		return d
	}
	d := diag.TooLarge.At(m.spanOf(m.Origin(), m.Origin()), "this datum is longer than %s", byteCount(c.MaxDatumSize))
	d.Hint = "--max-datum-size raises the limit"
	return d
}

func byteCount(n int) string {
	if n%(1<<20) == 0 {
		return fmt.Sprintf("%d MiB", n>>20)
	}
	return plural(n, "1 byte", "%d bytes")
}

func plural(n int, one, many string) string {
	if n == 1 {
		return one
	}
	return fmt.Sprintf(many, n)
}
