package nn

import "golang.org/x/sys/cpu"

var hasVectors = cpu.X86.HasAVX2 && cpu.X86.HasFMA

//go:noescape
func tile4x32(c, a, b *float32, aRow, aCol, cols, depth int)

//go:noescape
func tile1x128(c, a, b *float32, aRow, aCol, cols, depth int)

// fourRows adds a tile of four rows and [Lanes] columns.
func fourRows(c []float32, a *float32, b []float32, aRow, aCol, cols, depth int) {
	if cpu.X86.HasAVX512F {
		tile4x32(&c[0], a, &b[0], aRow, aCol, cols, depth)
		return
	}
	tile4x16(&c[0], a, &b[0], aRow, aCol, cols, depth)
	tile4x16(&c[16], a, &b[16], aRow, aCol, cols, depth)
}

// oneRow adds a whole row.
func oneRow(c []float32, a *float32, b []float32, aCol, depth int) {
	j := 0
	for ; cpu.X86.HasAVX512F && j+128 <= len(c); j += 128 {
		tile1x128(&c[j], a, &b[j], 0, aCol, len(c), depth)
	}
	for ; j < len(c); j += Lanes {
		tile1x32(&c[j], a, &b[j], 0, aCol, len(c), depth)
	}
}
