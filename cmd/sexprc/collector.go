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
	// Under ulimit -v, the runtime and the C library take much of the space.
	const reserved, least = 1600 << 20, 128 << 20
	if space, limited := addressSpace(); limited && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(max(space-reserved, least))
	}
}
