package nn

import (
	"encoding/binary"
	"math"
)

// Nibbles is like [Packed] in half the space. Each row is the upper two bytes of
// a float32 scale, followed by four bits an element. Cols is even.
type Nibbles struct {
	Cols  int
	Bytes []byte
}

// The sixteen levels lie evenly on either side of zero, from -7.5 to 7.5.
const topLevel = 7.5

// PackNibbles rounds each element to one of sixteen levels. A row's outermost
// levels are at 2.5 times its root mean square, which loses least when the
// elements are spread as a bell curve.
func PackNibbles(m Matrix) Nibbles {
	var out []byte
	for i := range m.Rows {
		var squares float32
		for _, v := range m.Row(i) {
			squares += v * v
		}
		upper := math.Float32bits(max(2.5*sqrt(squares/float32(m.Cols)), 1e-9)/topLevel) >> 16
		level := func(v float32) byte {
			return byte(min(max(math.Round(float64(v/math.Float32frombits(upper<<16)+topLevel)), 0), 15))
		}
		out = binary.LittleEndian.AppendUint16(out, uint16(upper))
		for j := 0; j < m.Cols; j += 2 {
			out = append(out, level(m.Row(i)[j])|level(m.Row(i)[j+1])<<4)
		}
	}
	return Nibbles{m.Cols, out}
}

func (n Nibbles) rowSize() int { return 2 + n.Cols/2 }

// Holds reports whether the matrix has exactly so many rows.
func (n Nibbles) Holds(rows int) bool { return len(n.Bytes) == rows*n.rowSize() }

// AddRow adds row i to dst.
func (n Nibbles) AddRow(dst []float32, i int) {
	row := n.Bytes[i*n.rowSize():][:n.rowSize()]
	scale := math.Float32frombits(uint32(binary.LittleEndian.Uint16(row)) << 16)
	pairs := row[2:]
	if fitsVectors(dst) {
		addNibbles8(&dst[0], &pairs[:len(dst)/2][0], len(dst), scale, topLevel)
		return
	}
	for j, pair := range pairs {
		dst[2*j] += scale * (float32(pair&15) - topLevel)
		dst[2*j+1] += scale * (float32(pair>>4) - topLevel)
	}
}
