package emit

import (
	"strconv"
	"strings"

	"github.com/sexprc/sexprc/internal/reader/tags"
)

// A matcher writes the functions that match one production: one for its body,
// and one for each sequence, choice and repetition inside that.
type matcher struct {
	*emitter
	name  string
	parts []*tags.Expr
}

func (e *emitter) matchers(p *tags.Production) {
	m := &matcher{emitter: e, name: "match" + e.names[p.Number], parts: []*tags.Expr{p.Body}}
	m.line("\n// %s matches %s", m.name, p.Source())
	for i := 0; i < len(m.parts); i++ { //nolint:intrange // writing a part adds those inside it
		if i > 0 {
			m.line("")
		}
		m.line("func ($g %s) %s($p *$support.Parser) $support.Result {", m.holder, m.nameOf(i))
		m.statements(m.parts[i])
		m.line("}")
	}
}

func (m *matcher) nameOf(part int) string {
	if part == 0 {
		return m.name
	}
	return m.name + "_" + strconv.Itoa(part)
}

func (m *matcher) statements(x *tags.Expr) {
	switch x.Op {
	case tags.Sequence:
		m.line("if $r := %s; $r != $support.Match {\nreturn $r\n}", m.expression(x.Parts[0]))
		m.line("if %s {\nreturn $support.Failed\n}\nreturn $support.Match", m.anyOf("%s != $support.Match", x.Parts[1:]))
	case tags.Choice:
		m.line("$b := $p.Branch($support.NoMatch)\n_ = %s\nreturn $p.Join(&$b)", m.anyOf("$p.Settles(&$b, %s)", x.Parts))
	case tags.ZeroOrMore:
		m.repetition(x, "Match")
	case tags.OneOrMore:
		m.repetition(x, "NoMatch")
	default:
		m.line("return %s", m.expression(x))
	}
}

func (m *matcher) repetition(x *tags.Expr, ifNone string) {
	m.line("$b := $p.Branch($support.%s)\nfor $p.Again(&$b, %s) {\n}\nreturn $p.Join(&$b)", ifNone, m.expression(x.Parts[0]))
}

// anyOf returns a condition that tests parts in turn.
func (m *matcher) anyOf(test string, parts []*tags.Expr) string {
	var tests []string
	for _, part := range parts {
		tests = append(tests, m.text(test, m.expression(part)))
	}
	return strings.Join(tests, " ||\n")
}

// expression returns the Go expression that matches x. Go calls functions from
// left to right, so Mark comes before the operand beside it.
func (m *matcher) expression(x *tags.Expr) string {
	around := func(format string) string { return m.text(format, m.expression(x.Parts[0])) }
	switch x.Op {
	case tags.Take:
		return m.text("$p.Take(%d /* %s */)", x.Terminal, comment(m.Terminals[x.Terminal]))
	case tags.Child:
		return m.text("$p.Child(%d, %d /* %s */)", x.Slot.Number, x.Slot.Child.Number, m.names[x.Slot.Child.Number])
	case tags.Keep:
		return around("$p.Keep(" + strconv.Itoa(x.Slot.Number) + ", $p.Mark(), %s)")
	case tags.Optional:
		return around("$p.Optional($p.Mark(), %s)")
	case tags.NonEmpty:
		return around("$p.NonEmpty($p.Mark(), %s)")
	case tags.Ahead:
		return around("$p.Ahead($p.Mark(), %s)")
	case tags.NotAhead:
		return around("$p.NotAhead($p.Hush(), %s)")
	case tags.Not:
		return around("$p.Not($p.Hush(), %s)")
	default:
		m.parts = append(m.parts, x)
		return m.text("$g.%s($p)", m.nameOf(len(m.parts)-1))
	}
}

func comment(t tags.Terminal) string {
	if t.Text == "" && t.Kind != "" {
		return t.Kind
	}
	return strings.ReplaceAll(strconv.Quote(t.Text), "*/", `*\x2f`)
}
