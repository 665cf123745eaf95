// Package api holds the exported names of each release, as text in testdata.
// Its test fails if one is gone or has changed.
package api
