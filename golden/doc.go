// Package golden pins sexprc's output. Each testdata/*/*.sx is an input, and
// the files of the same name beside it are what it gives.
//
// "go test ./cmd/sexprc -run Golden -update" rewrites them. Read the diff before you commit it.
package golden
