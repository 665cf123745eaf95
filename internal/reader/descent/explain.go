package descent

import (
	"errors"
	"slices"
	"sort"
	"strings"

	"github.com/alecthomas/participle/v2"

	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/spans"
	"github.com/sexprc/sexprc/internal/reader/suggest"
	"github.com/sexprc/sexprc/lexer"
)

// A trail remembers what went wrong at the furthest token that any branch reached.
type trail struct {
	furthest int
	// expected holds the terminals that were tried there, some more than once.
	expected []int
	// fault is set if the latest failure there was not one of those.
	fault fault
	// hushed counts the negations around the parser.
	hushed int
}

// A fault is an error about a run of tokens.
type fault struct {
	from, to int
	err      error
}

// refuse notes that the next token is wrong, where no other is asked for.
func (p *Parser) refuse() { p.blame(fault{}, p.at) }

// miss notes that the next token is not a terminal.
func (p *Parser) miss(terminal int) {
	if p.at < p.furthest || p.hushed > 0 {
		return
	}
	if p.at > p.furthest {
		p.furthest, p.expected = p.at, p.expected[:0]
	}
	if p.expected = append(p.expected, terminal); p.fault.err != nil {
		p.fault.err = nil
	}
}

// blame notes a fault that was found with the parser at a given token.
func (p *Parser) blame(f fault, at int) {
	if at < p.furthest || p.hushed > 0 {
		return
	}
	if at > p.furthest {
		p.furthest, p.expected = at, p.expected[:0]
	}
	p.fault = f
}

// refuseDepth ends the run: no branch may be given up, and no production entered.
func (p *Parser) refuseDepth() {
	if p.tooDeep == nil {
		levels := min(slices.Max(p.nesting)-1, p.maxNesting)
		p.tooDeep = diag.TooDeep.At(p.span(p.at, p.at+1), "nested more than %d levels deep", levels)
		p.tooDeep.Hint = "a production that holds itself counts as a level, even without brackets"
	}
	p.lookahead, p.maxNesting = -1, -1
}

func (p *Parser) explain() *lexer.Diagnostic {
	if p.tooDeep != nil {
		return p.tooDeep
	}
	if f := p.fault; f.err != nil {
		return p.diagnose(f.err, p.span(f.from, f.to))
	}
	span, atEnd := p.span(p.furthest, p.furthest+1), p.tokens[p.furthest].kind == scan.EOF
	found := source.Quote(span.Text())
	if atEnd && p.in.IsDatum {
		found, atEnd = "the end of the datum", false
	} else if atEnd {
		found = "the end of input"
	}
	d := diag.UnexpectedToken.At(span, "did not expect %s", found)
	if names := p.expectedNames(); len(names) > 0 {
		d = diag.UnexpectedToken.At(span, "expected %s, found %s", alternatives(names), found)
	}
	if d.Incomplete = atEnd; slices.Contains(p.expectedNames(), found) && p.tokens[p.furthest].decoded != 0 {
		d.Hint = "it reads as " + source.Quote(p.value(&p.tokens[p.furthest])) + ", and the grammar's literal must be spelled so"
	}
	return d
}

// nearest returns the literal that the furthest token may be a misspelling of, or "".
func (p *Parser) nearest() string {
	t := &p.tokens[p.furthest]
	if p.fault.err != nil || !t.in(1<<scan.Symbol|1<<scan.Keyword) {
		return ""
	}
	var literals []string
	for _, terminal := range p.expected {
		literals = append(literals, p.terminals[terminal].Literals...)
	}
	return suggest.Nearest(p.value(t), literals)
}

func (p *Parser) expectedNames() (names []string) {
	for _, terminal := range p.expected {
		for _, name := range p.terminals[terminal].Names {
			if !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	return names
}

func alternatives(names []string) string {
	last := len(names) - 1
	if last == 0 {
		return names[0]
	}
	return strings.Join(names[:last], ", ") + " or " + names[last]
}

// diagnose places an error from the importer's code: where it says, or else at span.
func (p *Parser) diagnose(err error, span lexer.Span) *lexer.Diagnostic {
	if d := (*lexer.Diagnostic)(nil); errors.As(err, &d) && spans.Window(d.Span) == p.in.Window {
		return d
	}
	message := err.Error()
	if placed, ok := err.(participle.Error); ok { //nolint:errorlint // a wrapper's words would be lost
		message = placed.Message()
		pos := placed.Position()
		i := sort.Search(len(p.tokens), func(i int) bool { return p.offset(p.tokens[i].end) > pos.Offset })
		if i = min(i, len(p.tokens)-1); pos.Line > 0 {
			span = p.span(i, i+1)
		}
	}
	d := diag.BadValue.At(span, "%s", message)
	d.Cause = err
	return d
}
