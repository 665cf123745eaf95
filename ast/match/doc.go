// Package match takes s-expressions apart by patterns that are themselves
// s-expressions, such as
//
//	(lambda (?arg:symbol ...) ?body ...)
//
// A pattern is made of:
//
//	_              any datum
//	?x             any datum, bound to x
//	?x:kind        a datum of one kind, bound to x; ?_:kind binds nothing
//	?x:/regexp/    an atom with a match of the regexp in its text, bound to x
//	p ...          any number of items that match p, in any brackets
//	(p . q)        a list whose first item matches p and whose rest matches q
//	(?:has p)      a datum that matches p or has one that does, at any depth
//	(?:not p)      a datum that does not match p
//	(?:and p q)    a datum that matches all of the patterns
//	(?:or p q)     a datum that matches one of the patterns
//	(... d)        the datum d itself, even if it is _, ?x or ...
//	any other      a datum that is equal to it
//
// The kinds are symbol, string, boolean, char, keyword, integer, number, list
// (a proper one), pair, vector and atom (anything but a pair, a vector or an
// ast.Marked). An atom that is kept as it is spelled, such as 2.50 in plain, is
// a number if it is spelled as a decimal one.
//
// The text of a string is its value, that of a symbol or keyword its name, and
// that of any other atom its spelling. ?:has and ?:or bind what the first match
// binds, and ?:not binds nothing.
//
// In a map, what stands between two repetitions starts at a key, so
// {_ ... :port ?p _ ...} finds an entry. ?:has takes #(f x) for the call (f x).
// A pattern looks through metadata that it does not mention: ?n:symbol binds the
// f of ^:private f. Only a variable with no kind binds the metadata too.
//
// A variable that stands twice must match equal data. That is allowed only
// outside repetitions and outside lists that have several. If the first is in
// a ?:has, ?:or or ?:not, the second must be too, and in no further ?:has. These
// rules keep the time of a match polynomial. Where a list has several
// repetitions, earlier ones take as many items as they can.
//
// lower.Pattern compiles a pattern from text.
package match
