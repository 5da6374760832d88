package nn

const hasVectors = true

// fourRows adds a tile of four rows and [Lanes] columns.
func fourRows(c []float32, a *float32, b []float32, aRow, aCol, cols, depth, bRow int) {
	tile4x16(&c[0], a, &b[0], aRow, aCol, cols, depth, bRow)
	tile4x16(&c[16], a, &b[16], aRow, aCol, cols, depth, bRow)
}

// oneRow adds a whole row.
func oneRow(c []float32, a *float32, b []float32, aCol, depth, bPanel, bRow int) {
	for j := 0; j < len(c); j += Lanes {
		tile1x32(&c[j], a, &b[j/Lanes*bPanel], 0, aCol, 0, depth, bRow)
	}
}
