package grammar

import (
	"regexp"
	"slices"
	"strings"
	"sync/atomic"
	"unicode/utf8"

	plexer "github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/dfa"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/internal/reader/source"
)

// An interpreter runs a dialect's rules with participle's stateful lexer.
type interpreter struct {
	lexer *plexer.StatefulDefinition
	names map[plexer.TokenType]string
	kinds map[string]plexer.TokenType
	// nesting says by how much each rule changes the depth of lexer states.
	nesting map[string]int
	// These are the rules of the states that no rule enters.
	classes, lineStarts []sideRule
}

type sideRule struct {
	name    string
	pattern *regexp.Regexp
}

// interpreters holds one for each dialect that participle has read.
var interpreters [256]atomic.Pointer[interpreter]

func interpreterOf(d *dialect.Syntax) *interpreter {
	slot := &interpreters[d.Number()]
	if slot.Load() == nil {
		slot.CompareAndSwap(nil, newInterpreter(d.Rules()))
	}
	return slot.Load()
}

func newInterpreter(rules plexer.Rules) *interpreter {
	in := &interpreter{lexer: plexer.MustStateful(rules), kinds: vocabulary{}.Symbols(), nesting: map[string]int{}}
	in.names = plexer.SymbolsByRune(in.lexer)
	for state, set := range rules {
		for _, rule := range set {
			switch rule.Action.(type) {
			case plexer.ActionPush:
				in.nesting[rule.Name] = 1
			case plexer.ActionPop:
				in.nesting[rule.Name] = -1
			}
			switch state {
			case dfa.Atom:
				in.classes = append(in.classes, sideRule{rule.Name, regexp.MustCompile(`^(?:` + rule.Pattern + `)$`)})
			case dfa.LineStart:
				in.lineStarts = append(in.lineStarts, sideRule{rule.Name, regexp.MustCompile(`^(?:` + rule.Pattern + `)`)})
			}
		}
	}
	return in
}

// lex takes lines and columns from the window, since participle's lexer does
// not know that CR ends a line.
func (in *interpreter) lex(w *source.Window, start, end int) (tokens tokenList, err error) {
	var stream plexer.Lexer
	seen := w.Slice(start, end)
	if w.Config.Dialect.OldMacLines && strings.Contains(seen, "\r") && !strings.Contains(w.Text, "\n") {
		seen = strings.ReplaceAll(seen, "\r", "\n")
	}
	for at := start; at < end; {
		name, text := in.atLineStart(w, at, end)
		if name != "" {
			stream = nil
		} else {
			if stream == nil {
				stream, _ = in.lexer.LexString("", seen[at-start:]) // it cannot fail
			}
			if name, text, err = in.next(stream, seen[at-start:]); err != nil {
				return nil, err
			}
		}
		t := plexer.Token{Type: in.kindOf(name, text), Value: w.Slice(at, at+len(text)), Pos: w.Position(at)}
		if (scan.Malformed | scan.Trivia).Has(scan.Kind(t.Type)) {
			t.Value = "" // a literal in a tag matches a token of any kind
		}
		tokens, at = append(tokens, t), at+len(text)
	}
	return append(tokens, plexer.EOFToken(w.Position(end))), nil
}

func (in *interpreter) atLineStart(w *source.Window, at, end int) (name, text string) {
	for _, rule := range in.lineStarts {
		if text = rule.pattern.FindString(w.Slice(at, end)); text != "" && w.BeginsLine(at) {
			return rule.name, text
		}
	}
	return "", ""
}

// next returns the token that rest starts with. One whose rule pushes a state
// runs to the token that pops it.
func (in *interpreter) next(stream plexer.Lexer, rest string) (name, text string, err error) {
	t, err := stream.Next()
	name, length := in.names[t.Type], len(t.Value)
	for depth := in.nesting[name]; depth > 0 && err == nil; depth += in.nesting[in.names[t.Type]] {
		if t, err = stream.Next(); t.EOF() {
			return "Unclosed", rest, err
		}
		length += len(t.Value)
	}
	return name, rest[:length], err
}

func (in *interpreter) kindOf(name, text string) plexer.TokenType {
	if name == dfa.Atom {
		name = "Invalid"
		if i := slices.IndexFunc(in.classes, func(class sideRule) bool { return class.pattern.MatchString(text) }); i >= 0 {
			name = in.classes[i].name
		}
	}
	kind := in.kinds[dfa.KindOf(name)]
	if !utf8.ValidString(text) && !(scan.Comments | scan.Malformed).Has(scan.Kind(kind)) {
		return in.kinds["Invalid"]
	}
	return kind
}
