package dialect

// Customs is what a dialect's users agree on, though its reader does not know
// it. Code that would ask "is this Clojure?" asks for the custom that it means,
// so a copy of a [Syntax] behaves as the original does.
type Customs struct {
	// Forms says which heads define, bind, quote or thread, in the notation of
	// package forms. A format for data has none.
	Forms string
	// Namespace ends the package or the namespace in front of a name.
	Namespace string
	// Call is a bracket that holds a call, though it opens no list.
	Call string
	// BindsInVectors says that parameters and bindings stand in vectors, so that a
	// list among them is code.
	BindsInVectors bool
	// EvaluatesCollections says that the items of a vector, a map or a set are code.
	EvaluatesCollections bool
	// ClosesOnLastLine says that a file ends with a line that is only a closing
	// bracket, so that one without it is cut short.
	ClosesOnLastLine bool

	Records Records

	// Habits are the ways in which lines often start. They only say which dialects
	// are worth a trial: a lax one reads almost anything.
	Habits []string
	// Layout selects the formatter's rules, and Mending the odds by which a lost
	// bracket is placed.
	Layout  Layout
	Mending Mending
}

// Records says how data are keyed and written.
type Records struct {
	// AsMaps says that a record is a map with keywords for keys, and a sequence a
	// vector. Otherwise both are lists.
	AsMaps bool
	// Set is the bracket that opens a set.
	Set string
	// True and False stand in for booleans, if they are not "true" and "false".
	True, False string
	// Nil says that the symbol nil stands for no value.
	Nil bool
	// ASCIIWords says that a text is quoted unless it is ASCII and has no bracket
	// of a comment, since the dialect's readers disagree about other words.
	ASCIIWords bool
	// Digits is the number of significant digits that a float keeps, or 0 for all.
	Digits int

	// Unordered lists, in sorted order, the heads of the records whose fields may
	// come in any order.
	Unordered []string
	// Identities are the heads of the fields that tell one record from all others.
	Identities []string
	// Titles are the ways in which a field starts whose next atom names its record.
	Titles [][]string
}

// A Layout names a set of rules in package format.
type Layout uint8

// The layouts.
const (
	SchemeLayout Layout = iota
	CourseLayout
	GuileLayout
	RacketLayout
	ElispLayout
	CommonLispLayout
	ClojureLayout
	PlainLayout
	KiCadLayout
	SexplibLayout
	WATLayout
	SMTLayout
	PDDLLayout
	FennelLayout
)

// A Mending names a table of common forms in package guess.
type Mending uint8

// The tables. That for data is empty: all is learned from the file.
const (
	DataMending Mending = iota
	SchemeMending
	LispMending
	ClojureMending
	SMTMending
	PDDLMending
	WATMending
)
