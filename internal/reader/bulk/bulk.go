// Package bulk allocates memory for large data.
//
// Reading a large datum takes less time than the page faults for its nodes do.
// Huge pages make those 512 times as few.
package bulk

import "unsafe"

// Size is a good number of bytes to ask for, again and again. Such allocations
// lie end to end and share their huge pages, so little goes unused.
const Size = 256 << 10

// Make is make([]T, n), in huge pages if it is large and the system has them.
func Make[T any](n int) []T {
	items := make([]T, n)
	if bytes := n * SizeOf[T](); bytes > Size/2 {
		adviseHuge(unsafe.Pointer(unsafe.SliceData(items)), bytes)
	}
	return items
}

// SizeOf returns the size of a T in bytes.
func SizeOf[T any]() int {
	var item T
	return int(unsafe.Sizeof(item))
}
