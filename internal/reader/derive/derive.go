// Package derive makes a dialect from another and an importer's rules. The result
// is again only rules, so both engines run it as they run ours.
package derive

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/sexprc/sexprc/internal/reader/dfa"
	"github.com/sexprc/sexprc/internal/reader/dialect"
)

// A draft is a dialect while its rules are added.
type draft struct {
	dialect.Syntax
	base lexer.Rules
	// first are tried before the base's rules in Root, and words before those
	// that classify an atom.
	first, words []lexer.Rule
	// delimiters end a word, though they do not in the base.
	delimiters characters
	// prefix is what the importer's keywords start with.
	prefix string
}

// From returns a copy of base, with marks and rules as lexer.Definition has them.
func From(base *dialect.Syntax, name string, marks []string, rules []lexer.Rule) (*dialect.Syntax, error) {
	if err := base.Validate(); err != nil {
		return nil, err
	}
	d := &draft{Syntax: *base, base: base.Rules()}
	d.Name, d.Derived = name, &dialect.Derivation{Base: base}
	if from := base.Derived; from != nil {
		d.Derived.Comments, d.Derived.Quotes = slices.Clone(from.Comments), slices.Clone(from.Quotes)
	}
	if err := d.addMarks(marks); err != nil {
		return nil, err
	}
	for _, rule := range rules {
		if err := d.add(rule); err != nil {
			return nil, err
		}
	}
	if err := d.compile(); err != nil {
		return nil, err
	}
	d.Rules = d.rules
	return &d.Syntax, d.checkTable()
}

func (d *draft) addMarks(marks []string) error {
	if len(marks) == 0 {
		return nil
	}
	var patterns []string
	for _, mark := range slices.SortedFunc(slices.Values(marks), func(a, b string) int { return len(b) - len(a) }) {
		if err := d.checkMark(mark); err != nil {
			return err
		}
		patterns = append(patterns, regexp.QuoteMeta(mark))
	}
	pattern := strings.Join(patterns, "|")
	if d.Symbols.Lower {
		pattern = "(?i:" + pattern + ")"
	}
	d.first = append(d.first, lexer.Rule{Name: "Mark", Pattern: pattern})
	return nil
}

// add places a rule, and notes what the decoders must know of it.
func (d *draft) add(rule lexer.Rule) (err error) {
	if err := checkRule(rule); err != nil {
		return err
	}
	switch rule.Name {
	case "Whitespace", "Separator":
		return d.addSeparators(rule)
	case "LBracket", "RBracket", "LBrace", "RBrace", "OpenBracket", "OpenBrace":
		if bracket := literalPrefix(rule); len(bracket) == 1 && strings.ContainsAny(bracket, "[]{}") {
			d.delimiters = append(d.delimiters, rune(bracket[0]), rune(bracket[0]))
		}
	case "HashParen":
		d.Vector = cmp.Or(d.Vector, "#(")
	case "BlockComment":
		if opener := literalPrefix(rule); opener != "" {
			d.Derived.Comments = append(d.Derived.Comments, opener)
		}
	case "String":
		err = d.noteQuote(rule)
	case "Keyword":
		err = d.notePrefix(rule)
	case "Boolean":
		d.True = cmp.Or(d.True, firstMatch(rule, "#t", "true", "True", "TRUE", "#true", "t", "T", "#T"))
		d.False = cmp.Or(d.False, firstMatch(rule, "#f", "false", "False", "FALSE", "#false", "f", "F", "#F"))
	}
	if (rule.Name == "Keyword" || rule.Name == "Number" || rule.Name == "Boolean") && d.isWord(rule) {
		d.words = append(d.words, rule)
	} else {
		d.first = append(d.first, rule)
	}
	return err
}

// addSeparators adds white space as separators, a character at a time, since the
// formatter keeps those and would drop the other.
func (d *draft) addSeparators(rule lexer.Rule) error {
	set, ok := charactersOf(rule.Pattern)
	if !ok {
		return fmt.Errorf("rule %s must be a set of characters, such as [,:]", rule.Name)
	}
	if set = set.without(characters{'\t', '\n', '\r', '\r', ' ', ' '}); len(set) > 0 {
		d.delimiters = append(d.delimiters, set...)
		d.first = append(d.first, lexer.Rule{Name: "Separator", Pattern: set.String()})
	}
	return nil
}

func (d *draft) noteQuote(rule lexer.Rule) error {
	quote := literalPrefix(rule)
	if len(quote) != 1 {
		return errors.New("rule String must start with one fixed character, its quote; name any other kind of text Verbatim")
	}
	d.Derived.Quotes = append(d.Derived.Quotes, quote)
	_, raw, err := dfa.Outside(rule, `(?s:.(?:[^\\]|\\.)*.)`)
	if raw {
		d.Strings.Raw += quote
	}
	return err
}

func (d *draft) notePrefix(rule lexer.Rule) error {
	prefix := literalPrefix(rule)
	if end := strings.IndexFunc(prefix, inName); end >= 0 {
		prefix = prefix[:end]
	}
	if prefix == "" || (d.prefix != "" && prefix != d.prefix) {
		return errors.New(`rule Keyword: keywords must all start with one prefix, such as ":"`)
	}
	d.prefix, d.Symbols.Keyword = prefix, prefix
	return nil
}

func inName(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// compile builds the automaton. A string or a comment that is never closed
// would be scanned again from each later opener, so it gets a rule of its own.
func (d *draft) compile() (err error) {
	for closed := map[string]bool{}; ; {
		d.Derived.Table, err = dfa.Build(d.rules())
		var far *dfa.BacktrackError
		if !errors.As(err, &far) {
			return err
		}
		rule := lexer.Rule{Name: dfa.KindOf(far.Rule.Name), Pattern: far.Rule.Pattern}
		if !slices.Contains(d.first, rule) {
			return fmt.Errorf("the rules take characters that the base's rule %s needs", rule.Name)
		}
		opener := literalPrefix(rule)
		if opener == "" || closed[opener] || (rule.Name != "String" && rule.Name != "BlockComment") {
			return fmt.Errorf("%w; after it, add a rule named Unclosed that matches such a text", err)
		}
		closed[opener] = true
		d.first = append(d.first, lexer.Rule{Name: "Unclosed", Pattern: regexp.QuoteMeta(opener) + `(?s:.*)`})
	}
}

// rules returns the importer's rules joined to the base's.
func (d *draft) rules() lexer.Rules {
	all := d.Derived.Base.Rules()
	for i, rule := range all["Root"] {
		all["Root"][i].Pattern = endingAt(d.delimiters, rule.Pattern)
	}
	if len(d.words) > 0 && all[dfa.Atom] == nil {
		all["Root"][wordRule(all)].Name = dfa.Atom
		all[dfa.Atom] = []lexer.Rule{{Name: "Symbol", Pattern: `(?s:.+)`}}
	}
	if all["Root"] = slices.Concat(d.first, all["Root"]); len(d.words) > 0 {
		all[dfa.Atom] = slices.Concat(d.words, all[dfa.Atom])
	}
	nameApart(all)
	return all
}

// nameApart gives each name one pattern, as participle demands.
func nameApart(all lexer.Rules) {
	patterns := map[string][]string{}
	for _, state := range slices.Concat([]string{"Root"}, slices.Sorted(maps.Keys(all))) {
		for i, rule := range all[state] {
			kind := dfa.KindOf(rule.Name)
			n := slices.Index(patterns[kind], rule.Pattern)
			if n < 0 {
				n, patterns[kind] = len(patterns[kind]), append(patterns[kind], rule.Pattern)
			}
			if all[state][i].Name = kind; n > 0 {
				all[state][i].Name = fmt.Sprintf("%s_%d", kind, n+1)
			}
		}
	}
}
