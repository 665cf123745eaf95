//go:build !linux

package main

import "math"

func addressSpace() (bytes uint64) { return math.MaxUint64 }
