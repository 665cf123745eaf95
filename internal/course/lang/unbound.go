package lang

import (
	"cmp"
	"slices"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/diag"
	"github.com/sexprc/sexprc/internal/reader/source"
	"github.com/sexprc/sexprc/internal/reader/suggest"
	"github.com/sexprc/sexprc/lexer"
)

// A Scope is what can be seen from a place in a program.
type Scope struct {
	Language Language
	// Headed is that of the [Source].
	Headed bool
	// Names are those that the program binds there, global and local.
	Names []string
}

// Unbound returns the error for a name that is not in the scope, with a hint at
// what was meant.
func (s Scope) Unbound(name string, at ast.Span) *lexer.Diagnostic {
	d := diag.UnboundName.At(at, "%s is not defined", source.Quote(name))
	if odd := source.Oddity(name); odd != "" {
		d.Notes = []lexer.Note{{Message: odd}}
	}
	return cmp.Or(s.otherCase(name), s.higherLevel(name), diag.Say(s.Language.lacks(name)), diag.Say(s.Language.misspelling(name)), s.nearest(name)).On(d)
}

func (s Scope) candidates() []string {
	return append(slices.Sorted(slices.Values(s.Names)), s.Language.Names()...)
}

func (s Scope) otherCase(name string) diag.Hint {
	for _, other := range s.candidates() {
		if other != name && strings.EqualFold(other, name) {
			return diag.DidYouMean(other).After("case matters")
		}
	}
	return diag.Hint{}
}

func (s Scope) higherLevel(name string) diag.Hint {
	if s.Language != L1 && s.Language != L2 {
		return diag.Hint{}
	}
	for _, l := range []Language{L2, L3} {
		switch {
		case l <= s.Language || !slices.Contains(l.Names(), name):
		case s.Headed:
			return diag.Say(l.Title() + " has it; make this an (" + l.Title() + " ...) program")
		default:
			return diag.TryLanguage(string(l)).After(l.Title() + " has it")
		}
	}
	return diag.Hint{}
}

// misspelling explains a name that was meant for something else than a name.
func (l Language) misspelling(name string) string {
	isDigits := func(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }
	if over, under, ok := strings.Cut(name, "/"); ok && isDigits(strings.TrimPrefix(over, "-")) && isDigits(under) {
		return l.Title() + " has no fractions; write (/ " + over + " " + under + ")"
	}
	if _, isLevel := l.Level(); isLevel && len(name) > 1 && (name[0] == 'L' || name[0] == 'l') && isDigits(name[1:]) {
		return "a header is L1, L2 or L3, and stands only at the start of a program"
	}
	return ""
}

// nearest suggests the name that the fewest slips of the finger lead from.
func (s Scope) nearest(name string) diag.Hint {
	return diag.DidYouMean(suggest.Nearest(name, s.candidates()))
}
