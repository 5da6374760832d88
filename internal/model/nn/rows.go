package nn

// The steps of the layers that work on a row, element by element.

// tanhRow sets dst to out·tanh(in·src) + shift.
func tanhRow(dst, src []float32, in, out, shift float32) {
	src = src[:len(dst)]
	if fitsVectors(dst) {
		tanh8(&dst[0], &src[0], len(dst), in, out, shift)
		return
	}
	for j, v := range src {
		dst[j] = out*tanh(in*v) + shift
	}
}

// remember sets memory to keep·old + write·candidate.
func remember(memory, keep, old, write, candidate []float32) {
	if n := len(memory); fitsVectors(memory) {
		remember8(&memory[0], &keep[:n][0], &old[:n][0], &write[:n][0], &candidate[:n][0], n)
		return
	}
	for j := range memory {
		memory[j] = keep[j]*old[j] + write[j]*candidate[j]
	}
}

// multiply multiplies dst by src.
func multiply(dst, src []float32) {
	src = src[:len(dst)]
	if fitsVectors(dst) {
		multiply8(&dst[0], &src[0], len(dst))
		return
	}
	for j, v := range src {
		dst[j] *= v
	}
}

// sumReLU sets dst to a + b + c, or to zero where that is negative.
func sumReLU(dst, a, b, c []float32) {
	if n := len(dst); fitsVectors(dst) {
		sumReLU8(&dst[0], &a[:n][0], &b[:n][0], &c[:n][0], n)
		return
	}
	for j := range dst {
		sum := a[j] + b[j] + c[j]
		dst[j] = keepIfPositive(sum, sum)
	}
}

// Largest returns the largest element of a row that is not empty.
func Largest(row []float32) float32 {
	if fitsVectors(row) {
		return largest8(&row[0], len(row))
	}
	largest := row[0]
	for _, v := range row {
		if v > largest {
			largest = v
		}
	}
	return largest
}
