//go:build !amd64

package nn

func vectorTanh(_, _ []float32, _, _, _ float32) bool  { return false }
func vectorRemember(_, _, _, _, _ []float32) bool      { return false }
func vectorMultiply(_, _ []float32) bool               { return false }
func vectorSumReLU(_, _, _, _ []float32) bool          { return false }
func vectorLargest([]float32) (float32, bool)          { return 0, false }
func vectorAddNibbles([]float32, []byte, float32) bool { return false }
