package nn

import "math"

// Softmax turns scores into probabilities, in place.
func Softmax(scores []float32) {
	top := Largest(scores)
	var sum float32
	for i, s := range scores {
		scores[i] = Exp(s - top)
		sum += scores[i]
	}
	scale := 1 / sum
	for i := range scores {
		scores[i] *= scale
	}
}

// A ClassSet has a bit for each of up to 256 classes.
type ClassSet [4]uint64

// Add puts a class into the set.
func (s *ClassSet) Add(class int) { s[class/64] |= 1 << (class % 64) }

// Has reports whether a class is in the set.
func (s ClassSet) Has(class int) bool { return class < MaxClasses && s[class/64]>>(class%64)&1 != 0 }

// MaxClasses is the number of classes that a [ClassSet] can tell apart.
const MaxClasses = 256

// CrossEntropy returns the loss of scoring the first classes columns of each row
// when the right one is want[row], and leaves its gradient, times weight, in
// the node. A row whose want is negative is skipped.
func CrossEntropy(scores Node, classes int, want []int, weight float32) (loss float64) {
	for i, class := range want {
		if class < 0 {
			continue
		}
		grad := scores.Grad.Row(i)[:classes]
		copy(grad, scores.Row(i))
		Softmax(grad)
		loss -= math.Log(float64(grad[class]))
		grad[class]--
		for j := range grad {
			grad[j] *= weight
		}
	}
	return loss
}

// SetEntropy is like [CrossEntropy] where the right class is only known to be
// one of allowed[row]. The loss is minus the logarithm of the set's probability.
// A row whose set is empty is skipped.
func SetEntropy(scores Node, classes int, allowed []ClassSet, weight float32) (loss float64) {
	for i, set := range allowed {
		if set == (ClassSet{}) {
			continue
		}
		grad := scores.Grad.Row(i)[:classes]
		copy(grad, scores.Row(i))
		Softmax(grad)
		var inside float32
		for j, p := range grad {
			if set.Has(j) {
				inside += p
			}
		}
		loss -= math.Log(float64(inside))
		for j, p := range grad {
			if set.Has(j) {
				p -= p / inside
			}
			grad[j] = weight * p
		}
	}
	return loss
}
