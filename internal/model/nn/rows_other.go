//go:build !amd64

package nn

// No row fits vectors here, so the routines below are never called.
func fitsVectors([]float32) bool { return false }

func tanh8(_, _ *float32, _ int, _, _, _ float32)          {}
func remember8(_, _, _, _, _ *float32, _ int)              {}
func multiply8(_, _ *float32, _ int)                       {}
func sumReLU8(_, _, _, _ *float32, _ int)                  {}
func largest8(*float32, int) float32                       { return 0 }
func addNibbles8(_ *float32, _ *byte, _ int, _, _ float32) {}
