package nn

// The steps of the layers that work on a row, element by element.

// tanhRow sets dst to out·tanh(in·src) + shift.
func tanhRow(dst, src []float32, in, out, shift float32) {
	if !vectorTanh(dst, src, in, out, shift) {
		for j, v := range src[:len(dst)] {
			dst[j] = out*tanh(in*v) + shift
		}
	}
}

// remember sets memory to keep·old + write·candidate.
func remember(memory, keep, old, write, candidate []float32) {
	if !vectorRemember(memory, keep, old, write, candidate) {
		for j := range memory {
			memory[j] = keep[j]*old[j] + write[j]*candidate[j]
		}
	}
}

// multiply multiplies dst by src.
func multiply(dst, src []float32) {
	if !vectorMultiply(dst, src) {
		for j, v := range src[:len(dst)] {
			dst[j] *= v
		}
	}
}

// sumReLU sets dst to a + b + c, or to zero where that is negative.
func sumReLU(dst, a, b, c []float32) {
	if !vectorSumReLU(dst, a, b, c) {
		for j := range dst {
			sum := a[j] + b[j] + c[j]
			dst[j] = keepIfPositive(sum, sum)
		}
	}
}

// Largest returns the largest element of a row that is not empty.
func Largest(row []float32) float32 {
	largest, ok := vectorLargest(row)
	if !ok {
		largest = row[0]
		for _, v := range row {
			if v > largest {
				largest = v
			}
		}
	}
	return largest
}
