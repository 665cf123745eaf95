package grammar

// The parser tags below are the only statement of the grammar.
//
// The gen tags tell the generated engine which productions count towards the
// nesting limit, and which are handed to a Reducer.

//go:generate go run ../internal/tools/gen ..

// A File is any number of data.
type File struct {
	Node
	Items    []*Sexpr        `parser:"(   @@"`
	Comments []*SexprComment `parser:"  | @@ )*"`
}

// A Sexpr is one datum. Exactly one of its alternatives is set.
type Sexpr struct {
	Node              `gen:"reduces"`
	Boolean           *Boolean           `parser:"  @@"`
	Char              *Char              `parser:"| @@"`
	Number            *Number            `parser:"| @@"`
	String            *String            `parser:"| @@"`
	Symbol            *Symbol            `parser:"| @@"`
	List              *List              `parser:"| @@"`
	Quoted            *Quoted            `parser:"| @@"`
	QuasiQuoted       *QuasiQuoted       `parser:"| @@"`
	Unquoted          *Unquoted          `parser:"| @@"`
	UnquoteAndSpliced *UnquoteAndSpliced `parser:"| @@"`
	TaggedExpr        *TaggedExpr        `parser:"| @@"`
	Tag               *Tag               `parser:"| @@"`

	// Only the scheme dialect has the tokens for these.
	Keyword      *Keyword      `parser:"| @@"`
	BracketList  *BracketList  `parser:"| @@"`
	Vector       *Vector       `parser:"| @@"`
	Bytevector   *Bytevector   `parser:"| @@"`
	SyntaxQuoted *SyntaxQuoted `parser:"| @@"`
}

// A Boolean is #t or #f. Like every atom, it keeps its spelling.
type Boolean struct {
	Node
	Text string `parser:"@Boolean"`
}

// A Char is a character, such as #\a or #\space.
type Char struct {
	Node
	Text string `parser:"@Char"`
}

// A Number is a number in any notation.
type Number struct {
	Node
	Text string `parser:"@Number"`
}

// A String is a string, with its quotes and escapes.
type String struct {
	Node
	Text string `parser:"@String"`
}

// A Symbol is a name, in the case in which it was written.
type Symbol struct {
	Node
	Text string `parser:"@Symbol"`
}

// A List is a list in round brackets. Lead holds the comments before the
// first item and Comments those after it.
type List struct {
	Node     `gen:"nests"`
	Lead     []*SexprComment `parser:"'(' @@*"`
	Items    []*Sexpr        `parser:"( ( @@"`
	Comments []*SexprComment `parser:"    @@* )+"`
	Dotted   *DottedList     `parser:"  @@? )? ')'"`
}

// A DottedList is what makes a list dotted: the dot and the datum after it.
// It starts at the dot so that one token of lookahead is enough.
type DottedList struct {
	Node
	Lead     []*SexprComment `parser:"'.' @@*"`
	Tail     *Sexpr          `parser:"@@"`
	Comments []*SexprComment `parser:"@@*"`
}

// Quoted is 'datum.
type Quoted struct {
	Node  `gen:"nests"`
	Lead  []*SexprComment `parser:"Quote @@*"`
	Datum *Sexpr          `parser:"@@"`
}

// QuasiQuoted is `datum.
type QuasiQuoted struct {
	Node  `gen:"nests"`
	Lead  []*SexprComment `parser:"Backquote @@*"`
	Datum *Sexpr          `parser:"@@"`
}

// Unquoted is ,datum.
type Unquoted struct {
	Node  `gen:"nests"`
	Lead  []*SexprComment `parser:"',' @@*"`
	Datum *Sexpr          `parser:"@@"`
}

// UnquoteAndSpliced is ,@datum.
type UnquoteAndSpliced struct {
	Node  `gen:"nests"`
	Lead  []*SexprComment `parser:"',@' @@*"`
	Datum *Sexpr          `parser:"@@"`
}

// A TaggedExpr gives a datum a tag: #{name}=datum, or #0=datum in Scheme.
type TaggedExpr struct {
	Node  `gen:"nests"`
	Label string          `parser:"@Label"`
	Lead  []*SexprComment `parser:"@@*"`
	Datum *Sexpr          `parser:"@@"`
}

// A Tag refers to a tagged datum: #{name}, or #0# in Scheme.
type Tag struct {
	Node
	Text string `parser:"@Reference"`
}

// A SexprComment hides the datum after it. It may stand wherever white space
// may. Its tag names the token's kind, since "#;" is a symbol in plain.
type SexprComment struct {
	Node  `gen:"nests,reduces"`
	Lead  []*SexprComment `parser:"'#;':HashSemicolon @@*"`
	Datum *Sexpr          `parser:"@@"`
}

// A Keyword is #:name.
type Keyword struct {
	Node
	Text string `parser:"@Keyword"`
}

// A BracketList is a [List] in square brackets.
type BracketList struct {
	Node     `gen:"nests"`
	Lead     []*SexprComment `parser:"'[' @@*"`
	Items    []*Sexpr        `parser:"( ( @@"`
	Comments []*SexprComment `parser:"    @@* )+"`
	Dotted   *DottedList     `parser:"  @@? )? ']'"`
}

// A Vector is #(datum ...).
type Vector struct {
	Node     `gen:"nests"`
	Items    []*Sexpr        `parser:"'#(' (   @@"`
	Comments []*SexprComment `parser:"       | @@ )* ')'"`
}

// A Bytevector is #u8(byte ...) or #vu8(byte ...). Lowering checks the bytes.
type Bytevector struct {
	Node     `gen:"nests"`
	Items    []*Sexpr        `parser:"BytesParen (   @@"`
	Comments []*SexprComment `parser:"             | @@ )* ')'"`
}

// SyntaxQuoted is #'datum, #`datum, #,datum or #,@datum.
type SyntaxQuoted struct {
	Node  `gen:"nests"`
	Mark  string          `parser:"@SyntaxMark"`
	Lead  []*SexprComment `parser:"@@*"`
	Datum *Sexpr          `parser:"@@"`
}
