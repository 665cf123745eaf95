package grammar

// The parser tags below are the only statement of the grammar.
//
// A literal that is a token of another kind in some dialect names its kind.
//
// The gen tags tell the generated engine which productions count towards the
// nesting limit, and which are handed to a Reducer.

//go:generate go run ../cmd/sexprgen --type=Sexpr --reader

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

	// The extended dialect has no tokens for these.
	Keyword      *Keyword      `parser:"| @@"`
	BracketList  *BracketList  `parser:"| @@"`
	Vector       *Vector       `parser:"| @@"`
	Bytevector   *Bytevector   `parser:"| @@"`
	SyntaxQuoted *SyntaxQuoted `parser:"| @@"`
	Verbatim     *Verbatim     `parser:"| @@"`
	BraceList    *BraceList    `parser:"| @@"`
	Marked       *Marked       `parser:"| @@"`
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
	Text string `parser:"@String | @HereString"`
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
// It starts at the dot so that one token of lookahead is enough. Others holds
// the further tails that features choose among, as in (a . #+x b #-x c).
type DottedList struct {
	Node
	Lead     []*SexprComment `parser:"( Dot | InfixDot ) @@*"`
	Tail     *Sexpr          `parser:"@@"`
	Comments []*SexprComment `parser:"@@*"`
	Others   []*Sexpr        `parser:"( (?= Qualifier) @@ )*"`
	Infix    *Infix          `parser:"@@?"`
}

// Infix is the second dot of Racket's (a . < . b), and the items after it. The
// datum between the dots is then no tail, but the head of the list.
type Infix struct {
	Node
	Lead     []*SexprComment `parser:"InfixDot @@*"`
	Items    []*Sexpr        `parser:"( @@"`
	Comments []*SexprComment `parser:"  @@* )+"`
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
	Lead  []*SexprComment `parser:"',':Comma @@*"`
	Datum *Sexpr          `parser:"@@"`
}

// UnquoteAndSpliced is ,@datum.
type UnquoteAndSpliced struct {
	Node  `gen:"nests"`
	Lead  []*SexprComment `parser:"',@':CommaAt @@*"`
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
// may.
type SexprComment struct {
	Node  `gen:"nests,reduces"`
	Lead  []*SexprComment `parser:"( '#;':HashSemicolon | '#_':HashUnderscore ) @@*"`
	Datum *Sexpr          `parser:"@@"`
}

// A Keyword is #:name, or :name.
type Keyword struct {
	Node
	Text string `parser:"@Keyword"`
}

// A BracketList is a [List] in square brackets.
type BracketList struct {
	Node     `gen:"nests"`
	Lead     []*SexprComment `parser:"'[':LBracket @@*"`
	Items    []*Sexpr        `parser:"( ( @@"`
	Comments []*SexprComment `parser:"    @@* )+"`
	Dotted   *DottedList     `parser:"  @@? )? ']'"`
}

// A Vector is #(datum ...).
type Vector struct {
	Node     `gen:"nests"`
	Items    []*Sexpr        `parser:"'#(':HashParen (   @@"`
	Comments []*SexprComment `parser:"                 | @@ )* ')'"`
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

// A Verbatim is an atom whose spelling is all that is known of it, such as #rx"a".
type Verbatim struct {
	Node
	Text string `parser:"@Verbatim | @PrivateAtom"`
}

// A BraceList is a [List] in braces.
type BraceList struct {
	Node     `gen:"nests"`
	Lead     []*SexprComment `parser:"'{':LBrace @@*"`
	Items    []*Sexpr        `parser:"( ( @@"`
	Comments []*SexprComment `parser:"    @@* )+"`
	Dotted   *DottedList     `parser:"  @@? )? '}'"`
}

// Marked is a mark or a bracket whose meaning the dialect gives, with its data.
// Exactly one of its alternatives is set.
type Marked struct {
	Node
	Prefixed   *Prefixed   `parser:"  @@"`
	Qualified  *Qualified  `parser:"| @@"`
	InParens   *InParens   `parser:"| @@"`
	InBrackets *InBrackets `parser:"| @@"`
	InBraces   *InBraces   `parser:"| @@"`
}

// Prefixed is a mark and one datum, such as #'car.
type Prefixed struct {
	Node  `gen:"nests"`
	Mark  string          `parser:"( @Mark | @PrivateMark )"`
	Lead  []*SexprComment `parser:"@@*"`
	Datum *Sexpr          `parser:"@@"`
}

// Qualified is a mark and two data, such as #+sbcl (f) and ^:private x.
type Qualified struct {
	Node     `gen:"nests"`
	Mark     string          `parser:"@Qualifier"`
	Lead     []*SexprComment `parser:"@@*"`
	Quality  *Sexpr          `parser:"@@"`
	Comments []*SexprComment `parser:"@@*"`
	Datum    *Sexpr          `parser:"@@"`
}

// InParens is a collection such as #hash((a . 1)).
type InParens struct {
	Node     `gen:"nests"`
	Mark     string          `parser:"@OpenParen"`
	Items    []*Sexpr        `parser:"(   @@"`
	Comments []*SexprComment `parser:"  | @@ )* ')'"`
}

// InBrackets is a collection such as Clojure's [1 2].
type InBrackets struct {
	Node     `gen:"nests"`
	Mark     string          `parser:"@OpenBracket"`
	Items    []*Sexpr        `parser:"(   @@"`
	Comments []*SexprComment `parser:"  | @@ )* ']'"`
}

// InBraces is a collection such as Clojure's {:a 1}.
type InBraces struct {
	Node     `gen:"nests"`
	Mark     string          `parser:"@OpenBrace"`
	Items    []*Sexpr        `parser:"(   @@"`
	Comments []*SexprComment `parser:"  | @@ )* '}'"`
}
