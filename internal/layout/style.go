package layout

import (
	"strings"
	"sync"

	"github.com/sexprc/sexprc/internal/config"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
)

// A style is the layout of one dialect's community.
type style struct {
	// forms lists the heads that it knows. In a head, "…" stands for any text and
	// makes the form a guess.
	forms func() []group
	// unknown is the shape of any other list that starts with a name.
	unknown shape
	// words are those that start a clause of a loop, or the fields that stay on a
	// record's first line.
	words string
	// blocks tells the words that open and close blocks without brackets.
	blocks func(word string) blockStep
	// macros names the forms that define a macro. See learn.
	macros string
	// declares says that a macro has a body only if it declares so.
	declares bool
	// manyMacros says that an unknown head is apt to be a macro with a body.
	manyMacros bool

	// follows says that the community has no one rule, so that the file's own
	// step counts, and anyMargin that so does any margin which two lines share.
	follows, anyMargin bool
	// spacedData says that a space after a bracket marks the list as data.
	spacedData bool
	// bodyAfterHead indents the operands of a call by two, not one, if its head
	// has a line to itself.
	bodyAfterHead bool
	// colonKeys says that a symbol which starts with a colon is a keyword.
	colonKeys bool
	// skip is the comment by which the community's own formatter is told to leave
	// the next top-level datum alone.
	skip string
	// keepsPads leaves all extra spaces in a file that someone has indented.
	keepsPads bool
	// looseClosers leaves a closing bracket on a line of its own.
	looseClosers bool
	// strict gives each item of several lines those lines to itself.
	strict bool
	// readersDiffer says that the file's own tool may read it otherwise than we do.
	readersDiffer bool
	// kicad replaces all of the above with KiCad's own layout.
	kicad bool

	once    sync.Once
	known   map[string]listStyle
	guesses []guess
}

// A group is a style and the heads that have it, with spaces between.
type group struct {
	listStyle listStyle
	heads     string
}

// A guess is a style for the heads that start and end in some way.
type guess struct {
	prefix, suffix string
	listStyle      listStyle
}

var styles = [...]*style{
	dialect.CourseLayout: &extended, dialect.SchemeLayout: &scheme, dialect.GuileLayout: &guile, dialect.RacketLayout: &racket,
	dialect.ElispLayout: &elisp, dialect.CommonLispLayout: &commonLisp, dialect.ClojureLayout: &clojure,
	dialect.PlainLayout: &plain, dialect.KiCadLayout: &kicad, dialect.SexplibLayout: &sexplib,
	dialect.WATLayout: &wat, dialect.SMTLayout: &smt, dialect.PDDLLayout: &pddl,
	dialect.FennelLayout: &fennel,
}

func styleOf(d *dialect.Syntax) *style {
	s := styles[d.Customs.Layout]
	s.once.Do(s.index)
	return s
}

// index lets a later group overrule an earlier one, but tries guesses in order.
func (s *style) index() {
	if s.forms == nil {
		return
	}
	s.known = map[string]listStyle{}
	for _, g := range s.forms() {
		for head := range strings.FieldsSeq(g.heads) {
			if prefix, suffix, open := strings.Cut(head, "…"); open {
				f := g.listStyle.usually()
				f.guessed = true
				s.guesses = append(s.guesses, guess{prefix, suffix, f})
			} else {
				s.known[head] = g.listStyle
			}
		}
	}
}

// A vocabulary is all that is known of the heads in one file.
type vocabulary struct {
	style *style
	folds bool
	// namespace ends the package or the namespace in front of a name.
	namespace string
	// indents holds what the options say, and learned what the file itself does.
	indents, learned map[string]listStyle
}

func newVocabulary(c *config.Config) vocabulary {
	v := vocabulary{style: styleOf(c.Dialect), namespace: c.Dialect.Customs.Namespace, indents: map[string]listStyle{}, learned: map[string]listStyle{}}
	v.folds = c.Dialect.Symbols.Lower || v.style.readersDiffer
	for head, operands := range c.Indents {
		v.indents[v.fold(head)] = body(operands)
	}
	return v
}

func (v *vocabulary) fold(name string) string {
	if v.folds {
		return strings.ToLower(name)
	}
	return name
}

// given reports whether an option gives a head its form.
func (v *vocabulary) given(head string) bool {
	_, found := v.indents[v.fold(head)]
	return found
}

func (v *vocabulary) lookUp(head string) (listStyle, bool) {
	head = v.fold(head)
	if f, found := v.indents[head]; found {
		return f, true
	}
	if f, found := v.style.known[head]; found {
		return f, true
	}
	if f, found := v.learned[head]; found {
		return f, true
	}
	if q := v.namespace; q != "" {
		if i := strings.LastIndex(head, q); i > 0 && i+len(q) < len(head) {
			// Another package may mean something else by the name.
			f, found := v.lookUp(head[i+len(q):])
			f.loose = f.loose || !v.given(head[i+len(q):])
			return f, found
		}
	}
	return v.style.guess(head)
}

func (s *style) guess(head string) (listStyle, bool) {
	for i := range s.guesses {
		g := &s.guesses[i]
		if middle, inside := strings.CutSuffix(g.suffix, "…"); inside {
			if strings.Contains(head, middle) {
				return g.listStyle, true
			}
		} else if strings.HasPrefix(head, g.prefix) && strings.HasSuffix(head, g.suffix) {
			return g.listStyle, true
		}
	}
	return listStyle{}, false
}

// isWord reports whether a token is one of the style's words.
func (p *planner) isWord(i int) bool {
	kind := p.tokens[i].kind
	return (kind == scan.Symbol || kind == scan.Keyword) && lists(p.style.words, p.fold(strings.TrimPrefix(p.textOf(i), ":")))
}

// lists reports whether a word is among those in a string.
func lists(words, word string) bool {
	for listed := range strings.FieldsSeq(words) {
		if listed == word {
			return true
		}
	}
	return false
}
