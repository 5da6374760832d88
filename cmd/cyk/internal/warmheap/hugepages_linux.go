package warmheap

import (
	"runtime"
	"syscall"
)

// The runtime has no setting for this, but the advice stays with a block's
// addresses after the block is collected, and the heap then grows into them.
func adviseHugePages() {
	_ = syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE) // only a hint
	runtime.GC()
}
