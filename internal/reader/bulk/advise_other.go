//go:build !linux

package bulk

import "unsafe"

func adviseHuge(unsafe.Pointer, int) {}
