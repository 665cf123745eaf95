package main

import (
	"math"
	"os"
	"runtime"
	"runtime/debug"
	"sync"

	"github.com/KimMachineGun/automemlimit/memlimit"
)

// tuneCollector has the garbage collector run less often than Go's default,
// until memory is short. The reader's nodes either all stay alive or are used
// again, so a collection finds little to free.
func tuneCollector() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(400)
	}
	// Most runs end before the first collection, and need not look for a limit.
	runtime.AddCleanup(new(*byte), func(struct{}) { memoryLimit() }, struct{}{})
}

// collectOften undoes tuneCollector for the rest of the run, before a job that
// makes much garbage beside much that stays.
func collectOften() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(25)
	}
}

// memoryLimit returns the bytes that the runtime keeps to. The first call sets
// them, unless GOMEMLIMIT has.
var memoryLimit = sync.OnceValue(func() int64 {
	if os.Getenv("GOMEMLIMIT") == "" {
		container, err := memlimit.FromCgroup()
		if err != nil {
			container = math.MaxUint64
		}
		debug.SetMemoryLimit(limitWithin(container, addressSpace()))
	}
	return debug.SetMemoryLimit(-1)
})

// limitWithin returns a limit for the runtime that leaves room for what it does
// not count, and for what is allocated while a collection runs.
func limitWithin(container, addressSpace uint64) int64 {
	// Under ulimit -v, the runtime and the C library take much of the space.
	const reserved, least = 1600 << 20, 128 << 20
	return int64(min(container/4*3, max(addressSpace, reserved+least)-reserved, math.MaxInt64))
}

// crowding is held by each job that runs beside others.
var crowding sync.RWMutex

// makeRoom has the job for a file run alone, if several such files at once
// might not fit in memory.
func makeRoom(path string) (done func()) {
	const small, nodesPerText = 256 << 10, 30
	info, err := os.Stat(path)
	if err == nil && info.Size() > small && info.Size()*nodesPerText > memoryLimit()/int64(runtime.GOMAXPROCS(0)) {
		crowding.Lock()
		return crowding.Unlock
	}
	crowding.RLock()
	return crowding.RUnlock
}
