//go:build amd64 || arm64

package nn

// Nearly all of a network's time goes into matrix products, and gonum's float32
// code uses neither wide registers nor fused multiply-adds. The routines in
// assembly each add one tile of a product to c. All add in the same order, so
// the result does not depend on which of them the processor can run.

//go:noescape
func tile4x16(c, a, b *float32, aRow, aCol, cols, depth, bRow int)

//go:noescape
func tile1x32(c, a, b *float32, aRow, aCol, cols, depth, bRow int)

// vectorMulAdd adds a·b to c, where element (i, k) of a is a[i*aRow+k*aCol]. It
// reports false, having done nothing, if the processor or the shape rules it out.
func vectorMulAdd(c Matrix, a []float32, aRow, aCol int, b factor) bool {
	if !hasVectors || c.Cols%Lanes != 0 {
		return false
	}
	// The assembly checks no bounds, so check the last element of each matrix here.
	_, _, _ = c.Data[c.Rows*c.Cols-1], a[(c.Rows-1)*aRow+(b.rows-1)*aCol], b.from(b.rows-1, c.Cols-1)[0]

	const block = 128 // rows of b that stay in the nearest cache
	fours := c.Rows - c.Rows%4
	for k := 0; k < b.rows; k += block {
		depth := min(block, b.rows-k)
		for j := 0; j < c.Cols; j += Lanes {
			for i := 0; i < fours; i += 4 {
				fourRows(c.Data[i*c.Cols+j:], &a[i*aRow+k*aCol], b.from(k, j), aRow, aCol, c.Cols, depth, b.row)
			}
		}
		for i := fours; i < c.Rows; i++ {
			oneRow(c.Row(i), &a[i*aRow+k*aCol], b.from(k, 0), aCol, depth, b.panel, b.row)
		}
	}
	return true
}
