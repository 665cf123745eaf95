package main

import (
	"os"
	"runtime/debug"
)

// tuneCollector has the garbage collector run less often than Go's default.
// The reader's nodes either all stay alive or are used again, so a collection
// finds little to free.
func tuneCollector() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(400)
	}
}
