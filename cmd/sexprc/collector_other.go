//go:build !linux

package main

func addressSpace() (bytes int64, limited bool) { return 0, false }
