package nn

import "math"

// These stand in for package math's functions, which are several times slower
// and exact to more digits than a network can use.

// tanh is Lambert's continued fraction, cut off at a depth good to 1e-4.
func tanh(x float32) float32 {
	const saturated = 4.97 // where the fraction reaches 1
	if x > saturated {
		return 1
	}
	if x < -saturated {
		return -1
	}
	s := x * x
	return x * (135135 + s*(17325+s*(378+s))) / (135135 + s*(62370+s*(3150+s*28)))
}

// Exp is good to five digits for x ≤ 0. It never returns less than e⁻³⁰, which
// keeps logarithms finite and gradients clear of the slow subnormal numbers.
func Exp(x float32) float32 {
	const floor, atFloor = -30, 9.357623e-14
	if !(x > floor) {
		return atFloor
	}
	twos := int32(x*math.Log2E - 0.5)
	r := x - float32(twos)*math.Ln2
	series := 1 + r*(1+r*(1.0/2+r*(1.0/6+r*(1.0/24+r*(1.0/120)))))
	return series * math.Float32frombits(uint32(twos+127)<<23)
}
