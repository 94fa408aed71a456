package hugepage

import "syscall"

// adviseHuge is only advice, so a refusal is no error.
func adviseHuge(memory []byte) { _ = syscall.Madvise(memory, syscall.MADV_HUGEPAGE) }
