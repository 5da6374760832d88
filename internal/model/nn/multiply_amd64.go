package nn

import "golang.org/x/sys/cpu"

var hasVectors = cpu.X86.HasAVX2 && cpu.X86.HasFMA

//go:noescape
func tile4x32(c, a, b *float32, aRow, aCol, cols, depth, bRow int)

//go:noescape
func tile1x64(c, a, b *float32, bPanel, aCol, bRow, depth int)

// fourRows adds a tile of four rows and [Lanes] columns.
func fourRows(c []float32, a *float32, b []float32, aRow, aCol, cols, depth, bRow int) {
	if cpu.X86.HasAVX512F {
		tile4x32(&c[0], a, &b[0], aRow, aCol, cols, depth, bRow)
		return
	}
	tile4x16(&c[0], a, &b[0], aRow, aCol, cols, depth, bRow)
	tile4x16(&c[16], a, &b[16], aRow, aCol, cols, depth, bRow)
}

// oneRow adds a whole row.
func oneRow(c []float32, a *float32, b []float32, aCol, depth, bPanel, bRow int) {
	j := 0
	for ; j+2*Lanes <= len(c); j += 2 * Lanes {
		tile1x64(&c[j], a, &b[j/Lanes*bPanel], bPanel, aCol, bRow, depth)
	}
	if j < len(c) {
		tile1x32(&c[j], a, &b[j/Lanes*bPanel], 0, aCol, 0, depth, bRow)
	}
}
