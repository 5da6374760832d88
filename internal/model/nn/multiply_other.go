//go:build !amd64 && !arm64

package nn

func vectorMulAdd(Matrix, []float32, int, int, factor) bool { return false }
