package nn

// A factor is the right side of a matrix product. Its columns come in panels of
// [Lanes], and element (k, j) is data[j/Lanes*panel + k*row + j%Lanes].
type factor struct {
	data             []float32
	rows, panel, row int
}

// factor returns the matrix as it lies, row by row.
func (m Matrix) factor() factor { return factor{m.Data, m.Rows, Lanes, m.Cols} }

// inPanels copies the matrix so that each panel lies in one piece, which the
// processor's cache serves best. It reuses the storage of an earlier copy.
func (m Matrix) inPanels(earlier factor) factor {
	if m.Cols%Lanes != 0 {
		return m.factor()
	}
	data := earlier.data[:0]
	if cap(data) < len(m.Data) {
		data = make([]float32, 0, len(m.Data))
	}
	for j := 0; j < m.Cols; j += Lanes {
		for k := range m.Rows {
			data = append(data, m.Row(k)[j:j+Lanes]...)
		}
	}
	return factor{data, m.Rows, m.Rows * Lanes, Lanes}
}

// from returns the elements from (k, j) on.
func (b factor) from(k, j int) []float32 { return b.data[j/Lanes*b.panel+k*b.row+j%Lanes:] }

// mulAdd adds a·b to c.
func mulAdd(c, a Matrix, b factor) {
	if len(a.Data) > 0 && !vectorMulAdd(c, a.Data, a.Cols, 1, b) {
		portableMulAdd(c, a.Data, a.Cols, 1, b)
	}
}

// mulAddTransposed adds aᵀ·b to c.
func mulAddTransposed(c, a, b Matrix) {
	if len(a.Data) > 0 && !vectorMulAdd(c, a.Data, 1, a.Cols, b.factor()) {
		portableMulAdd(c, a.Data, 1, a.Cols, b.factor())
	}
}

// portableMulAdd adds a·b to c, where element (i, k) of a is a[i*aRow+k*aCol].
// It keeps eight sums in variables, so that the inner loop stores nothing.
func portableMulAdd(c Matrix, a []float32, aRow, aCol int, b factor) {
	eights := c.Cols - c.Cols%8
	for j := 0; j < eights; j += 8 {
		column := b.from(0, j)
		for i := range c.Rows {
			out := (*[8]float32)(c.Row(i)[j:])
			s0, s1, s2, s3, s4, s5, s6, s7 := out[0], out[1], out[2], out[3], out[4], out[5], out[6], out[7]
			for k, inA, inB := 0, i*aRow, 0; k < b.rows; k, inA, inB = k+1, inA+aCol, inB+b.row {
				x, y := a[inA], (*[8]float32)(column[inB:inB+8])
				s0, s1, s2, s3 = s0+x*y[0], s1+x*y[1], s2+x*y[2], s3+x*y[3]
				s4, s5, s6, s7 = s4+x*y[4], s5+x*y[5], s6+x*y[6], s7+x*y[7]
			}
			*out = [8]float32{s0, s1, s2, s3, s4, s5, s6, s7}
		}
	}
	for j := eights; j < c.Cols; j++ {
		for i := range c.Rows {
			for k := range b.rows {
				c.Row(i)[j] += a[i*aRow+k*aCol] * b.from(k, j)[0]
			}
		}
	}
}
