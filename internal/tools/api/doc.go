// Package api holds the exported names of each release, as text in testdata.
// Its test fails if one is gone or has changed. Package frozen does the same for
// the code that sexprgen has written.
package api
