package nn

// These do for eight numbers at once what rows.go does for one, with the same
// arithmetic in the same order. They check no bounds.

//go:noescape
func tanh8(dst, src *float32, n int, in, out, shift float32)

//go:noescape
func remember8(memory, keep, old, write, candidate *float32, n int)

//go:noescape
func multiply8(dst, src *float32, n int)

//go:noescape
func sumReLU8(dst, a, b, c *float32, n int)

//go:noescape
func largest8(src *float32, n int) float32

//go:noescape
func addNibbles8(dst *float32, src *byte, n int, scale, middle float32)

// fitsVectors reports whether the routines above can take a row.
func fitsVectors(row []float32) bool { return hasVectors && len(row) > 0 && len(row)%8 == 0 }
