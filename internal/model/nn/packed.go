package nn

import (
	"encoding/binary"
	"errors"
	"math"
)

// Packed is a matrix stored in a quarter of the space. Each row is a float32
// scale followed by one signed byte an element. It is read where it lies, so a
// large table costs nothing to load.
type Packed struct {
	Cols  int
	Bytes []byte
}

const scaleSize = 4

// Pack rounds each element to one of 255 levels.
func Pack(m Matrix) Packed {
	var out []byte
	for i := range m.Rows {
		var largest float32
		for _, v := range m.Row(i) {
			largest = max(largest, v, -v)
		}
		scale := max(largest, 1e-9) / math.MaxInt8
		out = binary.LittleEndian.AppendUint32(out, math.Float32bits(scale))
		for _, v := range m.Row(i) {
			out = append(out, byte(int8(math.Round(float64(v/scale)))))
		}
	}
	return Packed{m.Cols, out}
}

// Holds reports whether the matrix has exactly so many rows.
func (p Packed) Holds(rows int) bool { return len(p.Bytes) == rows*(scaleSize+p.Cols) }

// AddRow adds row i to dst.
func (p Packed) AddRow(dst []float32, i int) {
	row := p.Bytes[i*(scaleSize+p.Cols):]
	scale := math.Float32frombits(binary.LittleEndian.Uint32(row))
	for j, level := range row[scaleSize:][:len(dst)] {
		dst[j] += scale * levels[level]
	}
}

// levels is float32(int8(b)) for each byte b; looking it up is the faster way.
var levels = func() (table [256]float32) {
	for b := range table {
		table[b] = float32(int8(b))
	}
	return table
}()

// Pack returns all the weights of the set, packed end to end.
func (s Set) Pack() []byte {
	var out []byte
	for _, w := range s {
		out = append(out, Pack(w.Matrix).Bytes...)
	}
	return out
}

// Unpack fills a new set from what [Set.Pack] made of one with the same shapes.
func (s Set) Unpack(data []byte) error {
	for _, w := range s {
		size := w.Rows * (scaleSize + w.Cols)
		if len(data) < size {
			return errors.New("too few weights")
		}
		for i := range w.Rows {
			Packed{w.Cols, data}.AddRow(w.Row(i), i)
		}
		w.forward, data = w.inPanels(factor{}), data[size:]
	}
	if len(data) > 0 {
		return errors.New("too many weights")
	}
	return nil
}
