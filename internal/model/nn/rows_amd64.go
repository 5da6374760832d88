package nn

// These do for eight numbers at once what rows.go does for one, with the same
// arithmetic in the same order. Each reports whether it could be used.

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

func fitsVectors(row []float32) bool { return hasVectors && len(row) > 0 && len(row)%8 == 0 }

func vectorTanh(dst, src []float32, in, out, shift float32) bool {
	if fitsVectors(dst) {
		tanh8(&dst[0], &src[:len(dst)][0], len(dst), in, out, shift)
	}
	return fitsVectors(dst)
}

func vectorRemember(memory, keep, old, write, candidate []float32) bool {
	if n := len(memory); fitsVectors(memory) {
		remember8(&memory[0], &keep[:n][0], &old[:n][0], &write[:n][0], &candidate[:n][0], n)
	}
	return fitsVectors(memory)
}

func vectorMultiply(dst, src []float32) bool {
	if fitsVectors(dst) {
		multiply8(&dst[0], &src[:len(dst)][0], len(dst))
	}
	return fitsVectors(dst)
}

func vectorSumReLU(dst, a, b, c []float32) bool {
	if n := len(dst); fitsVectors(dst) {
		sumReLU8(&dst[0], &a[:n][0], &b[:n][0], &c[:n][0], n)
	}
	return fitsVectors(dst)
}

func vectorLargest(row []float32) (float32, bool) {
	if !fitsVectors(row) {
		return 0, false
	}
	return largest8(&row[0], len(row)), true
}

func vectorAddNibbles(dst []float32, src []byte, scale float32) bool {
	if fitsVectors(dst) {
		addNibbles8(&dst[0], &src[:len(dst)/2][0], len(dst), scale, topLevel)
	}
	return fitsVectors(dst)
}
