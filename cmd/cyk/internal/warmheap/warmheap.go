// Package warmheap prepares the heap for a short run. Importing it is enough,
// and only a command should.
//
// Most runs of cyk are over in some tens of milliseconds. In a virtual machine
// a quarter of them would go into page faults, one for each 4 kB that the heap grows
// by, and into collecting a heap that is still small. So the first 32 MB get
// huge pages where Linux offers them, and no collection. The package imports so
// little that it is initialised before the libraries that fill the heap.
package warmheap

import (
	"runtime"
	"runtime/debug"
)

const size = 32 << 20

func init() {
	const smallestHeap = 4 << 20 // at which the runtime collects, at 100 percent
	usual := debug.SetGCPercent(-1)
	adviseHugePages()
	debug.SetGCPercent(100 * size / smallestHeap)
	runtime.AddCleanup(new([32]byte), func(percent int) { debug.SetGCPercent(percent) }, usual) // after the first collection
}
