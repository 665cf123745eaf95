package main

import "github.com/sexprc/sexprc/grammar"

// This is a file apart so that main.go alone builds against an earlier release.
func init() { streamOptions = append(streamOptions, grammar.WithReuse()) }
