package nn

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas32"
	"pgregory.net/rapid"
)

func seeded() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

func randomMatrix(random *rand.Rand, rows, cols int) Matrix {
	m := NewMatrix(rows, cols)
	for i := range m.Data {
		m.Data[i] = 2*random.Float32() - 1
	}
	return m
}

func near(a, b []float32, tolerance float32) bool {
	return slices.EqualFunc(a, b, func(x, y float32) bool { return max(x-y, y-x) <= tolerance })
}

func TestProductsMatchTheDefinition(t *testing.T) {
	random := seeded()
	rapid.Check(t, func(t *rapid.T) {
		rows, depth := rapid.IntRange(0, 11).Draw(t, "rows"), rapid.IntRange(0, 300).Draw(t, "depth")
		cols := rapid.SampledFrom([]int{5, Lanes, 5 * Lanes}).Draw(t, "cols")
		a, b, want := randomMatrix(random, rows, depth), randomMatrix(random, depth, cols), randomMatrix(random, rows, cols)
		plain, transposed := Matrix{rows, cols, slices.Clone(want.Data)}, Matrix{rows, cols, slices.Clone(want.Data)}
		flipped := NewMatrix(depth, rows)
		for i := range rows {
			for k, v := range a.Row(i) {
				flipped.Row(k)[i] = v
				for j := range cols {
					want.Row(i)[j] += v * b.Row(k)[j]
				}
			}
		}
		mulAdd(plain, a, b)
		mulAddTransposed(transposed, flipped, b)
		if !near(plain.Data, want.Data, 1e-3) || !near(transposed.Data, want.Data, 1e-3) {
			t.Fatalf("got %v and %v, want %v", plain, transposed, want)
		}
	})
}

func TestFunctionsMatchPackageMath(t *testing.T) {
	for x := -29.0; x < 29; x += 0.01 {
		if got := float64(tanh(float32(x))); math.Abs(got-math.Tanh(x)) > 2e-4 {
			t.Fatalf("tanh(%v) = %v", x, got)
		}
		if got := float64(Exp(float32(min(x, 0)))); math.Abs(got/math.Exp(min(x, 0))-1) > 1e-5 {
			t.Fatalf("Exp(%v) = %v", x, got)
		}
	}
}

// The reference is the slope of the loss, measured by nudging each weight.
func TestGradientsMatchFiniteDifferences(t *testing.T) {
	var set Set
	words, extra := set.Table(6, 3), set.Table(2, 8)
	rightward, leftward := set.LSTMs(3, 4)
	out := set.Dense(8, 3)
	NewAdam(set, seeded())
	words.Matrix, extra.Matrix = randomMatrix(seeded(), 6, 3), randomMatrix(seeded(), 2, 8)

	run := func() (*Pass, float64) {
		p, batch := NewTrainingPass(seeded()), NewBatch(3, 2, 1)
		x := p.Dropout(p.Table(words), 0.25)
		both := p.Join(Pick{rightward.Apply(p, batch, x), []int{-1, 0, 5, 4, 2, 5}}, Pick{From: leftward.Apply(p, batch, x)})
		hidden := p.SumReLU(Pick{From: both}, Pick{p.Table(extra), []int{0, 1, 0, 1, 1, 0}})
		return p, CrossEntropy(out.Apply(p, hidden), 3, []int{0, 2, 1, -1, 1, 0}, 1)
	}
	p, _ := run()
	p.Backward()
	const nudge = 2e-3
	for n, w := range set {
		for i, v := range w.Data {
			w.Data[i] = v + nudge
			_, above := run()
			w.Data[i] = v - nudge
			_, below := run()
			w.Data[i] = v
			if got, want := float64(p.grad(w).Data[i]), (above-below)/(2*nudge); math.Abs(got-want) > 2e-3 {
				t.Errorf("matrix %d, element %d: gradient %v, slope %v", n, i, got, want)
			}
		}
	}
}

func TestPackingKeepsWeights(t *testing.T) {
	var trained, loaded, larger Set
	trained.Dense(7, 5)
	loaded.Dense(7, 5)
	larger.Dense(8, 5)
	NewAdam(trained, seeded())
	if err := loaded.Unpack(trained.Pack()); err != nil || !near(loaded[0].Data, trained[0].Data, 0.003) {
		t.Errorf("got %v, %v; want %v", loaded[0].Data, err, trained[0].Data)
	}
	if larger.Unpack(trained.Pack()) == nil || loaded.Unpack(larger.Pack()) == nil {
		t.Error("weights of another shape were accepted")
	}
}

func BenchmarkProduct(b *testing.B) {
	x, w, y := randomMatrix(seeded(), 16, 192), randomMatrix(seeded(), 192, 384), NewMatrix(16, 384)
	b.Run("ours", func(b *testing.B) {
		for b.Loop() {
			mulAdd(y, x, w)
		}
	})
	b.Run("gonum", func(b *testing.B) {
		for b.Loop() {
			blas32.Gemm(blas.NoTrans, blas.NoTrans, 1, x.general(), w.general(), 1, y.general())
		}
	})
}
