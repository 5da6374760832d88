//go:build !amd64 && !arm64

package nn

func vectorMulAdd(Matrix, []float32, int, int, Matrix) bool { return false }
