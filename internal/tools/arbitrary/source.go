package arbitrary

import (
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"pgregory.net/rapid"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/grammar"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/lexer"
	"github.com/sexprc/sexprc/lower"
)

// The pools hold the syntax of all dialects. Each takes from them what it can
// read, so a new dialect is tested without a word here.
var (
	wordPool = []string{"a", "define", "let", "cond", "do", "lambda", "a-rather-long-name", "12", `"s ;("`, "\"two\nlines\"", `"λ\n"`}
	atomPool = append(strings.Fields(`#T #\( #\Space #16rFF 1e3 #{tag} = -0.50 UPPER #true #\x41 1/2 +i #:key ... @at #0# =>
		2.50 #; . ' a;b [ "C:\dir" a' a#b ##car #!optional #nil #*101 #%app #rx"(" #"\377" 1.0t0 ?( ?\) ?\C-x ?a "\M-a" "\377" a\(b
		:key cl:car 1.0d0 12. #\U+41 \( \space 1N 0x1F ##Inf #"a\(" ::k nil true 0.1" #PWR "\x41\101" %{x} "\%{x}" $f $"(" "\u{41}"
		#x0F "a""b" |let| |(| #$`),
		`#\ `, "|a b|", "#u8(1 2)", "#{a b}#", "? ", "#<<E\n (\nE\n", "\"\\| a (\n  \"\\> b\n")
	markPool    = strings.Fields("' ` , ,@ #' #~ #$@ #& ,. #. #p #+ ^ @ ~ ~@ #? #inst #:ns")
	openerPool  = strings.Fields("( ( [ { #( #[ #{ #s( #hash( #2(")
	hiderPool   = []string{"#;", "#_"}
	commentPool = []string{
		" ; a ) \"remark\n", "\n;; own line\n", "    ; far\n", " ;; b ( remark\n", "\n  # it's \"off (\n", ", ",
		" #| a #| ) |# |# ", " #| two\nlines |#\n", " (; a (; ) ;) ;) ", " #! a ) \n!# ",
		" // a ) remark\n", " /* a ) \n*/ ",
	}
)

// A vocabulary is the part of each pool that one dialect has.
type vocabulary struct {
	syntax                                       *dialect.Syntax
	words, atoms, marks, openers, hiders, spaces []string
	// tight says that no space may follow a mark.
	dotted, tight bool
}

var vocabularies = sync.OnceValue(func() map[lexer.Dialect]*vocabulary {
	all := map[lexer.Dialect]*vocabulary{}
	for _, d := range Dialects {
		all[d] = vocabularyOf(d)
	}
	return all
})

func vocabularyOf(d lexer.Dialect) *vocabulary {
	s := dialect.Of(d)
	those := func(pool []string, test func(string) bool) []string {
		return slices.DeleteFunc(slices.Clone(pool), func(text string) bool { return !test(text) })
	}
	in := func(set scan.Set) func(string) bool {
		return func(text string) bool { return set.Has(scan.Classify(s, text)) }
	}
	count := func(text string) int {
		list, err := lower.ReadSexpr("( "+text+")", grammar.WithDialect(d))
		items, improper := ast.AsList(list)
		if err != nil || improper != nil {
			return -1
		}
		return len(items)
	}
	isAtom := func(text string) bool {
		first := slices.Collect(scan.Over(s, text).All())
		return count(text) == 1 && (scan.Atoms | 1<<scan.BytesParen).Has(first[0].Kind)
	}
	isSpace := func(text string) bool { return count(text) == 0 }
	return &vocabulary{
		syntax: s, words: those(wordPool, isAtom), atoms: those(atomPool, isAtom),
		marks: those(markPool, in(scan.Marks&^scan.Private)), openers: those(openerPool, in(scan.Openers)), hiders: those(hiderPool, in(scan.Hiders)),
		spaces: append([]string{" ", " ", " ", " ", "  ", "\n", "\n    ", "\n\n", "\t"}, those(commentPool, isSpace)...),
		dotted: in(scan.Dots)("."), tight: count("' a") < 0,
	}
}

// Soup returns scraps of every dialect's syntax, which are seldom valid.
func Soup(t *rapid.T) string {
	scraps := append(strings.Fields(`( ( ( ) ) ) [ ] { } . . ' , ,@ #; #; ; " " \ | # #| |# #( #u8( #' #{x}= #{x} #{ } #0= #0# #: #\ #\a
		#t #true #!fold-case #!r6rs #!/ a B x41; e 1 1 25 + - / @ i inf.0 #x #e #16r λ “ space #! !# }# #<<a #rx #s ? \C- #+ ^ #_ : (; ;) "\| $ /* */`),
		" ", " ", " ", "\n", "\n  ", "\r", "\r\n", "\t", "\f", "`", "\u00a0", "\u2028", "\ufeff", "\xff", "\x1b")
	return strings.Join(rapid.SliceOfN(rapid.SampledFrom(scraps), 0, 30).Draw(t, "scraps"), "")
}

// Source returns valid text, with comments and odd spacing.
func Source(t *rapid.T, d lexer.Dialect) string {
	s := source{t: t, vocabulary: vocabularies()[d]}
	for range rapid.IntRange(0, 3).Draw(t, "forms") {
		s.gap(0)
		s.datum(0)
	}
	s.gap(0)
	return s.String()
}

type source struct {
	strings.Builder
	*vocabulary
	t *rapid.T
	// open is the mark or bracket that was written last, if nothing followed it.
	open string
}

// write adds text, after a space if it would run into a mark or bracket.
func (s *source) write(text string) {
	if first, _ := utf8.DecodeRuneInString(text); s.open != "" && scan.Joins(s.syntax, s.open, first) {
		s.WriteString(" ")
	}
	s.WriteString(text)
	s.open = ""
}

func (s *source) oneIn(n int, what string) bool { return rapid.IntRange(1, n).Draw(s.t, what) == n }

func (s *source) gap(depth int) {
	s.write(pick(s.t, s.spaces...))
	if len(s.hiders) > 0 && depth < 4 && s.oneIn(13, "hidden") {
		s.prefixed(pick(s.t, s.hiders...), depth)
		s.write(" ")
	}
}

func (s *source) prefixed(mark string, depth int) {
	s.write(mark)
	s.open = mark
	for i := range scan.Classify(s.syntax, mark).Operands() {
		if i > 0 || (!s.tight && s.oneIn(4, "apart")) {
			s.write(pick(s.t, s.spaces...))
		}
		s.datum(depth + 1)
	}
}

func (s *source) datum(depth int) {
	switch kind := rapid.IntRange(0, 9).Draw(s.t, "kind"); {
	case kind < 2 || depth > 4:
		s.write(pick(s.t, s.words...))
	case kind < 4:
		s.write(pick(s.t, s.atoms...))
	case kind == 4 && len(s.marks) > 0:
		s.prefixed(pick(s.t, s.marks...), depth)
	default:
		s.list(pick(s.t, s.openers...), depth+1)
	}
}

func (s *source) list(opener string, depth int) {
	kind := scan.Classify(s.syntax, opener)
	s.write(opener)
	s.open = opener
	items := rapid.IntRange(0, 6).Draw(s.t, "items")
	if opener == s.syntax.Map {
		items &^= 1
	}
	for i := range items {
		if i > 0 || s.oneIn(6, "lead") {
			s.gap(depth)
		}
		if i > 0 && i == items-1 && s.dotted && scan.Lists.Has(kind) && s.oneIn(6, "dot") {
			s.write(".")
			s.gap(depth)
		}
		s.datum(depth)
	}
	if s.oneIn(6, "trail") {
		s.gap(depth)
	}
	s.write(kind.Closer().Bracket())
}
