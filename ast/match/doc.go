// Package match takes s-expressions apart by patterns that are themselves
// s-expressions, such as
//
//	(lambda (?arg:symbol ...) ?body ...)
//
// A pattern is made of:
//
//	_          any datum
//	?x         any datum, bound to x
//	?x:kind    a datum of one kind, bound to x; ?_:kind binds nothing
//	p ...      any number of items that match p, in a list or a vector
//	(p . q)    a list whose first item matches p and whose rest matches q
//	(... d)    the datum d itself, even if it is _, ?x or ...
//	any other  a datum that is equal to it
//
// The kinds are symbol, string, boolean, char, keyword, integer, number, list
// (a proper one), pair, vector and atom (anything but a pair or a vector).
//
// A variable that stands twice must match equal data. That is allowed only
// outside repetitions and outside lists that have several, which keeps the
// time of a match polynomial. Where a list has several repetitions, earlier
// ones take as many items as they can.
//
// lower.Pattern compiles a pattern from text.
package match
