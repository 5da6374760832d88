package nn

import "golang.org/x/sys/cpu"

var hasVectors = cpu.X86.HasAVX2 && cpu.X86.HasFMA

//go:noescape
func tile4x32(c, a, b *float32, aRow, aCol, cols, depth int)

// fourRows adds a tile of four rows and [Lanes] columns.
func fourRows(c []float32, a *float32, b []float32, aRow, aCol, cols, depth int) {
	if cpu.X86.HasAVX512F {
		tile4x32(&c[0], a, &b[0], aRow, aCol, cols, depth)
		return
	}
	tile4x16(&c[0], a, &b[0], aRow, aCol, cols, depth)
	tile4x16(&c[16], a, &b[16], aRow, aCol, cols, depth)
}
