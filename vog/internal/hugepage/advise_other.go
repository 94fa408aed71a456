//go:build !linux

package hugepage

func adviseHuge([]byte) {}
