// Package bulk allocates memory by the megabyte.
//
// Reading a large datum takes less time than the page faults for its nodes do.
// Huge pages make those 512 times as few.
package bulk

import "unsafe"

// Size is the least number of bytes that is worth huge pages.
const Size = 4 << 20

// Make is make([]T, n), in huge pages if it is large and the system has them.
func Make[T any](n int) []T {
	items := make([]T, n)
	if bytes := n * SizeOf[T](); bytes >= Size/2 {
		adviseHuge(unsafe.Pointer(unsafe.SliceData(items)), bytes)
	}
	return items
}

// SizeOf returns the size of a T in bytes.
func SizeOf[T any]() int {
	var item T
	return int(unsafe.Sizeof(item))
}
