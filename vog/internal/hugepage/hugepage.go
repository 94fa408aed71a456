// Package hugepage allocates arrays that are read at random places.
package hugepage

import "unsafe"

// worthwhile is the size in bytes from which address translation starts to miss.
const worthwhile = 4 << 20

// Make is make([]T, n). Where the system allows, a large array gets huge pages,
// which spare a walk of the page tables on most reads.
func Make[T comparable](n int) []T {
	s := make([]T, n)
	if n > 0 {
		if size := n * int(unsafe.Sizeof(s[0])); size >= worthwhile {
			adviseHuge(unsafe.Slice((*byte)(unsafe.Pointer(&s[0])), size))
		}
	}
	return s
}

// Clone is slices.Clone into an array from Make.
func Clone[T comparable](s []T) []T {
	clone := Make[T](len(s))
	copy(clone, s)
	return clone
}
