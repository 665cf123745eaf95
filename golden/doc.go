// Package golden pins what your code makes of some input files. Each input has
// its expected outputs beside it, and "go test -update" rewrites them. Read the
// diff before you commit it.
//
// Importing this package declares the flag -update, so do not declare your own.
//
// The folder testdata holds sexprc's own inputs and outputs, which
// "go test ./golden -update" rewrites.
package golden
