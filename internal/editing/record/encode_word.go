package record

import (
	"strings"
	"unicode/utf8"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/lint/strict"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/internal/reader/scan"
	"github.com/sexprc/sexprc/lexer"
)

// symbolOf returns a symbol, or a string if none would read back as the name.
func (w *encoder) symbolOf(name string) ast.Sexpr { return w.symbolLike("", name) }

// symbolLike is symbolOf for the place of an old symbol. Only that can vouch that
// the package in Common Lisp's package:name exists.
func (w *encoder) symbolLike(old, name string) ast.Sexpr {
	d := w.dialect
	if name == "" || name == "." {
		return w.string(name)
	}
	if d == nil {
		return w.word(name)
	}
	var room [64]byte
	_, ok := literal.AppendSymbol(room[:0], d, name)
	ok = ok && (name != "nil" || !d.Customs.Records.Nil)
	if ok && !isSimple(name) {
		// In any place: at the start of a line, and after a bracket, as WAT's ; cannot.
		ok = !scan.DependsOnLine(d, name) && !scan.Joins(d, "(", rune(name[0])) && w.isTaken(&ast.Symbol{Name: name}, name)
		if owner, _, owned := strings.Cut(name, ":"); owned && d.Lint.Rules.Has(dialect.PackagedNames) {
			ok = ok && strings.HasPrefix(old, owner+":")
		}
		ok = ok && (!d.Customs.Records.ASCIIWords || isASCIIWord(name))
	}
	if ok {
		return w.word(name)
	}
	return w.string(name)
}

func isASCIIWord(name string) bool {
	return !strings.ContainsFunc(name, func(r rune) bool { return r >= utf8.RuneSelf }) && !strings.Contains(name, "#|") && !strings.Contains(name, "|#")
}

// plainSymbol is like symbolOf, but gives a string for a name that needs quoting.
func (w *encoder) plainSymbol(name string) ast.Sexpr {
	d := w.dialect
	if d == nil {
		d = dialect.Of(lexer.Extended) // all others can read its symbols
	}
	if spelled, _ := literal.AppendSymbol(nil, d, name); string(spelled) == name {
		return w.symbolOf(name)
	}
	return w.string(name)
}

// keyword returns a keyword or what stands for one, or else a string.
func (w *encoder) keyword(name string) ast.Sexpr {
	d, x := w.dialect, &ast.Keyword{Name: name}
	switch {
	case d == nil:
		return x
	case name == "":
	case d.Symbols.Keyword == "":
		if symbol, ok := w.symbolOf(":" + name).(*ast.Symbol); ok {
			return symbol
		}
	case name[0] == ':' && d.Customs.Namespace != "": // ::name is another keyword, or none
	default:
		if _, ok := literal.AppendKeyword(nil, d, name); ok && (isSimple(name) || w.isTaken(x, name)) {
			return x
		}
	}
	return w.string(name)
}

// isTaken reports whether the dialect's own reader takes a word, as ours does.
func (w *encoder) isTaken(x ast.Sexpr, name string) bool {
	isBreak := func(r rune) bool { return r < ' ' || r == '\x7F' || r == '\uFEFF' }
	return !strings.ContainsFunc(name, isBreak) && len(strict.Refused(w.dialect, x)) == 0
}

// isSimple holds for most names, which no reader has any rule against.
func isSimple(name string) bool {
	for i, c := range []byte(name) {
		if isLetter := c|0x20 >= 'a' && c|0x20 <= 'z'; !isLetter && (i == 0 || (c != '-' && c != '_' && c != '.' && (c < '0' || c > '9'))) {
			return false
		}
	}
	return name != ""
}

// head returns the name of a field as the head of a list.
func (w *encoder) head(written string) ast.Sexpr {
	written = w.fold(written)
	if name, keyword := cutKeyword(written); keyword && (w.dialect == nil || w.dialect.Symbols.Keyword+name == written) {
		return w.keyword(name)
	}
	x := w.symbolLike(written, written)
	if quoted, ok := x.(*ast.String); ok {
		quoted.Value, _ = cutKeyword(written)
	}
	return x
}

func (w *encoder) fold(name string) string {
	if w.dialect != nil && w.dialect.Symbols.Lower {
		return strings.ToLower(name)
	}
	return name
}

// A spelling is the text of a field's name in a dialect.
type spelling struct {
	dialect   *dialect.Syntax
	head, key string
	// isBare says that head is a symbol, and isKeyword that key is a keyword.
	isBare, isKeyword bool
}

// spellingOf saves asking the lexer about the same name for every record.
func (w *encoder) spellingOf(f *field) *spelling {
	if known := f.spelling.Load(); known != nil && known.dialect == w.dialect {
		return known
	}
	own := encoder{output: output{dialect: w.dialect, collecting: true}}
	head, key := own.head(f.written), own.keyword(own.fold(f.name))
	_, isSymbol := head.(*ast.Symbol)
	made := &spelling{dialect: w.dialect, isBare: isSymbol && !isKeyword(head), isKeyword: isKeyword(key)}
	if w.dialect != nil {
		made.head, _ = ast.Print(head, lexer.Dialect(w.dialect.Number()))
		made.key, _ = ast.Print(key, lexer.Dialect(w.dialect.Number()))
	}
	f.spelling.Store(made)
	return made
}
