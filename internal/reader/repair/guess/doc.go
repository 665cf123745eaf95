// Package guess finds where a bracket or a quote was lost, or is one too many.
//
// It weighs readings of a text. A reading is the text with some edits, and its
// cost is how surprising it is, as the negative logarithm of a probability: each
// token costs what its place in its list does (shape.go), and what its place on
// its line does (indent.go). The odds come from a table of common forms, and
// from a census of the text around. The cheapest reading wins, and is sure if
// every other costs much more.
//
// All the numbers are in tuning.go. internal/tools/bench/repairs measures what a
// change to one does, and fits them.
package guess
