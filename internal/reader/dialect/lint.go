package dialect

// Lint says what to warn of in a text that reads without a mistake.
type Lint struct {
	// Rules are those that the dialect's own reader holds a text to, and ours does not.
	Rules Rules
	// Literals says what data each mark takes, in the notation of package shape.
	Literals string
	// Regexps lists the flavors that the own reader compiles.
	Regexps []Regexp

	// Shapes says what the core forms must look like, in the notation of package shape.
	Shapes   string
	Stricter Stricter
	// LooseIndent says that a list is often indented from the start of its first
	// line, and not from its bracket, or not at all.
	LooseIndent bool
	// OftenData says that a text is taken for code only if it defines something.
	OftenData bool
}

// A Regexp is a flavor of regular expressions.
type Regexp struct {
	// Mark stands before the string. Raw says that this has no escapes of its own.
	Mark string
	Raw  bool
	// Letters are those that may follow a backslash. Without any, all may, and a
	// backslash in a class is itself.
	Letters string
	// Manners may follow a repetition.
	Manners string
	// Counts says that a brace starts a repetition.
	Counts        bool
	NestedClasses bool
}

// Stricter gives other shapes to a text that has a sign in it.
type Stricter struct{ Sign, Shapes string }

// Rules is a set of rules, which package strict checks.
type Rules uint32

// The rules.
const (
	// UniqueKeys allows a key once in a map, and an item once in a set.
	UniqueKeys Rules = 1 << iota
	// FlatFunctions allows no #( ) in another, and only numbered parameters.
	FlatFunctions
	// CommasInBackquotes allows a comma only where a backquote waits for it.
	CommasInBackquotes
	// SplicesInLists allows a splice neither right after a backquote nor after a dot.
	SplicesInLists
	// DottedEntries wants each entry of a [Syntax.Table] as (key . value).
	DottedEntries
	// SizedVectors holds #3(…) to its length, and #2a(…) to its rank.
	SizedVectors
	// TypedArrays holds #2(…) to its rank, and #u8(…) to the range of its type.
	TypedArrays
	// FiniteNumbers allows no division by zero, and no float that is too large.
	FiniteNumbers

	// KnownLabels wants a label for each reference, and EarlierLabels wants it first.
	KnownLabels
	EarlierLabels
	// UniqueLabels allows a label once among the parts that every implementation reads.
	UniqueLabels

	// SlashedNames wants a namespace before a slash, and a name after it.
	SlashedNames
	// PackagedNames allows one package in a name, and no name that is all dots.
	PackagedNames
	// ASCIIAtoms allows only ASCII outside strings.
	ASCIIAtoms
	// SpacedIdentifiers allows no ,;[]{} in an atom, and no atom that touches another.
	SpacedIdentifiers
	// SpacedOpeners allows no bracket to open right after a datum.
	SpacedOpeners
	// Variables wants each %{ to start a variable.
	Variables

	// OneLineStrings allows no line end in a string.
	OneLineStrings
	// KnownEscapes allows no backslash that starts no escape, whatever [Strings.Unknown] says.
	KnownEscapes
	// PrefixedStrings holds #"…" and #rx"…" to the escapes of a string, and the first to bytes.
	PrefixedStrings
	// ModifierKeys holds \C-, \M-, \N{…} and their kin to what a string can hold.
	ModifierKeys
)

// Has reports whether a rule is in the set, or one of several.
func (r Rules) Has(rule Rules) bool { return r&rule != 0 }
