// Package edit changes a file and keeps the rest of it: every byte outside an
// edit stays, with its comments, its layout, its encoding and its line ends.
//
// A [Document] collects edits, and [Document.Bytes] carries them out. Until
// then, and afterwards, its data are those that were read: edits name them, and
// none sees another's result. Edits that overlap are an error, so to build on
// one, parse the bytes again. A call that fails changes nothing.
//
// New data may be built, or come from this or another file. What was read
// keeps its own text. What was built takes the indentation of its neighbours.
//
// [Diff] compares two versions of a file by their structure.
package edit
