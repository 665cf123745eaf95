package bulk

import (
	"syscall"
	"unsafe"
)

// adviseHuge covers the whole of the last huge page, so that the allocation
// that comes next can share it. The advice changes no contents, and the kernel
// is free to ignore it.
func adviseHuge(start unsafe.Pointer, size int) {
	const hugePage = 2 << 20
	from := uintptr(start) &^ uintptr(syscall.Getpagesize()-1)
	to := (uintptr(start) + uintptr(size) + hugePage - 1) &^ (hugePage - 1)
	_, _, _ = syscall.Syscall(syscall.SYS_MADVISE, from, to-from, syscall.MADV_HUGEPAGE)
}
