package dialect

// Symbols says how a name is spelled.
type Symbols struct {
	// Lower says that A to Z read as a to z.
	Lower bool
	// AnyCase says that names keep their case, though it makes no difference.
	AnyCase bool
	Quoting Quoting
	// Reserved reports whether a name means something else without its quotes.
	Reserved func(name string) bool
	// Keyword is what a keyword starts with, if there are any.
	Keyword string
}

// Quoting is a way to put any character in a name.
type Quoting uint8

// The ways of quoting.
const (
	Unquoted           Quoting = iota
	Bars                       // |a b|
	Backslashes                // a\ b
	BarsAndBackslashes         // both; between bars a backslash is itself
	BarsAndCodes               // a\x20;b and |a\tb|
	Braces                     // #{a b}#
)

// Strings says how a text is spelled.
type Strings struct {
	// Letters may follow a backslash, and stand for the Values in their places.
	Letters, Values string
	// Unportable holds the values that are read by letter but printed by code.
	Unportable string
	// Ignored holds the letters whose escapes stand for nothing, and Opaque
	// those that no Go string can stand for.
	Ignored, Opaque string
	// Codes may follow a backslash. A character prints by the first that fits.
	Codes        []Code
	Unknown      Unknown
	Continuation Continuation
	// Doubled says that there are no backslash escapes, and "" is a quote.
	Doubled bool
	// Raw holds the quotes between which nothing is an escape.
	Raw string

	// Newlines lists the line ends that read as one newline, longest first.
	Newlines []string
	// Surrogates says that codes may be halves of UTF-16 pairs.
	Surrogates bool
	// RawBytes says that bytes from 128 up never join into characters.
	RawBytes bool

	// Respell turns a HereString token into an ordinary string token.
	Respell func(text string) string
	// Strict replaces all of the above in the mode of that name.
	Strict *Strings
}

// A Code spells a character by its number, as x41; does.
type Code struct {
	Open, Close string
	Radix       int
	// Least and Most count its digits. Most is 0 for any number.
	Least, Most int
	// Highest is its highest value, or 0 for any character.
	Highest rune
	// Byte says that a value from 128 to 255 is a byte, and no character.
	Byte bool
}

// Unknown says what becomes of a backslash that starts no escape.
type Unknown uint8

// What becomes of it.
const (
	Refused Unknown = iota
	Kept
	Dropped
)

// Continuation says what a backslash at the end of a line takes away.
type Continuation uint8

// What it takes away.
const (
	NoContinuation Continuation = iota
	LineEnd                     // the line end
	AndIndent                   // and the blanks after that
	AndPadding                  // and the blanks before it, too
)

// Chars says how a character is spelled.
type Chars struct {
	// Prefix is what a character starts with, if there are any.
	Prefix string
	// Names lists the named ones. A character prints under its first name.
	Names []CharName
	// AnyCase says that the case of a name does not matter.
	AnyCase bool
	// Codes may follow the prefix. A character prints by the first that fits.
	Codes []Code
	// Escaped holds those that print after a backslash. If there are some, any
	// character may follow one.
	Escaped string
	// Open says that the dialect has more characters than are listed here. The
	// others are kept as they are spelled.
	Open bool
	// Highest is the last character, or 0 for all of Unicode.
	Highest rune
}

// A CharName is the name of a character.
type CharName struct {
	Name  string
	Value rune
}

// Numbers says how a number is spelled.
type Numbers struct {
	Notation Notation
	// Respell turns a number token into Scheme's notation, where that differs.
	Respell func(text string) string
	// Special spells infinity, its negative and NaN, if the dialect can.
	Special [3]string
	// Single says that a float has the range of a float32.
	Single bool
}

// A Notation is a family of spellings for numbers.
type Notation uint8

const (
	// Words leaves some or all numbers as they are spelled, to keep their digits.
	Words Notation = iota
	// Course has no exponent after a radix, and a float out of range is an error.
	Course
	// Tower is Scheme's, where a float out of range is infinite.
	Tower
	// Finite is a part of Scheme's. A float out of range is kept as it is spelled.
	Finite
)
