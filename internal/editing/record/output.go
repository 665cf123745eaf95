package record

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/sexprc/sexprc/ast"
	"github.com/sexprc/sexprc/internal/reader/dialect"
	"github.com/sexprc/sexprc/internal/reader/literal"
	"github.com/sexprc/sexprc/lexer"
)

// A bracket is a kind of collection.
type bracket uint8

const (
	usual bracket = iota // that of the dialect
	listBracket
	vectorBracket
	mapBracket
	setBracket
	noBracket // around the data of a file
)

func bracketOf(x ast.Sexpr) bracket {
	switch x.(type) {
	case *ast.Pair, *ast.Nil:
		return listBracket
	case *ast.Vector:
		return vectorBracket
	}
	if isSet(x) {
		return setBracket
	}
	return usual
}

// An output takes data in the order of their text. It prints them at once, which
// needs no memory for nodes, unless they are being collected.
type output struct {
	// dialect is nil if the data are collected, to be printed in any.
	dialect *dialect.Syntax
	err     error
	// nesting counts the open brackets.
	nesting int

	text []byte
	// gap goes before the next item, unless it is 0.
	gap byte
	// unsure says that the dialect's own reader may refuse something in text.
	unsure bool
	// These stand for each atom in turn, on its way to text.
	symbol ast.Symbol
	quoted ast.String

	collecting bool
	// nodes holds the items of the open brackets, and ends those of the entries
	// outside all of them.
	nodes []ast.Sexpr
	ends  []int
}

// collect returns the entries that write makes, each as its items.
func (o *output) collect(write func()) (entries [][]ast.Sexpr) {
	was, nesting, nodes, ends := o.collecting, o.nesting, o.nodes, o.ends
	o.collecting, o.nesting, o.nodes, o.ends = true, 0, nil, nil
	write()
	o.endEntry()
	start := 0
	for _, end := range o.ends {
		if end > start {
			entries, start = append(entries, o.nodes[start:end:end]), end
		}
	}
	o.collecting, o.nesting, o.nodes, o.ends = was, nesting, nodes, ends
	return entries
}

func (o *output) collectItems(write func()) []ast.Sexpr { return slices.Concat(o.collect(write)...) }

// endEntry ends a line of a file.
func (o *output) endEntry() {
	switch {
	case o.nesting > 0:
	case o.collecting:
		o.ends = append(o.ends, len(o.nodes))
	case o.gap != 0:
		o.gap = '\n'
	}
}

// begin starts an item of text.
func (o *output) begin() []byte {
	if o.gap != 0 {
		o.text = append(o.text, o.gap)
	}
	o.gap = ' '
	return o.text
}

func (o *output) opener(b bracket) string {
	switch b {
	case vectorBracket:
		return o.dialect.Vector
	case mapBracket:
		return o.dialect.Map
	case setBracket:
		return o.dialect.Customs.Records.Set
	default:
		return "("
	}
}

// open starts a collection, and returns what close needs.
func (o *output) open(b bracket) (start int) {
	if o.nesting++; !o.collecting {
		o.text, o.gap = append(o.begin(), o.opener(b)...), 0
	}
	return len(o.nodes)
}

func (o *output) close(b bracket, start int) {
	if o.nesting--; !o.collecting {
		opener := o.opener(b)
		o.text, o.gap = append(o.text, ")]}"[strings.IndexByte("([{", opener[len(opener)-1])]), ' '
		return
	}
	var x ast.Sexpr
	switch items := o.nodes[start:]; b {
	case listBracket:
		x = ast.List(items...)
	case vectorBracket:
		x = &ast.Vector{Items: slices.Clone(items)}
	default:
		x = &ast.Marked{Mark: o.opener(b), Items: slices.Clone(items)}
	}
	o.nodes = append(o.nodes[:start], x)
}

// word and string return a node that lasts until the next, unless it is collected.
// The dialect must be able to spell the name anywhere.
func (o *output) word(name string) ast.Sexpr {
	if o.collecting {
		return &ast.Symbol{Name: name}
	}
	o.symbol.Name = name
	return &o.symbol
}

func (o *output) string(value string) ast.Sexpr {
	if o.collecting {
		return &ast.String{Value: value}
	}
	o.quoted.Value = value
	return &o.quoted
}

func (o *output) putInt(n int64) {
	if o.collecting {
		o.put(&ast.Int{Value: n})
	} else {
		o.text = strconv.AppendInt(o.begin(), n, 10)
	}
}

// putSpelled writes text that needs no check. It is not for collecting.
func (o *output) putSpelled(text string) { o.text = append(o.begin(), text...) }

// put writes a datum of the encoder's own making.
func (o *output) put(x ast.Sexpr) {
	switch {
	case o.collecting:
		o.nodes = append(o.nodes, x)
	case x == &o.symbol:
		o.text, _ = literal.AppendSymbol(o.begin(), o.dialect, o.symbol.Name)
	case x == &o.quoted && o.dialect.Strings.Raw == "":
		o.printString(o.quoted.Value)
	default:
		o.print(x)
	}
}

func (o *output) printString(value string) {
	o.unsure = o.unsure || (o.dialect.Lint.Rules.Has(dialect.Variables) && strings.Contains(value, "%{"))
	o.text = literal.AppendString(o.begin(), o.dialect, value)
}

// putGiven writes a datum of the caller's.
func (o *output) putGiven(x ast.Sexpr) {
	o.unsure = true
	o.put(x)
}

func (o *output) print(x ast.Sexpr) {
	symbol, _ := x.(*ast.Symbol)
	isItem := symbol != nil && o.nesting > 0
	if isItem {
		x = ast.List(x) // an item, unlike a file, may be KiCad's #PWR
	}
	start := len(o.begin())
	text, err := ast.Append(o.text, x, lexer.Dialect(o.dialect.Number()))
	if err != nil {
		o.err = cmp.Or(o.err, err)
	} else if o.text = text; isItem {
		o.text = slices.Delete(text[:len(text)-1], start, start+1)
	}
}
