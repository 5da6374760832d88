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
		inPanels, portable := Matrix{rows, cols, slices.Clone(plain.Data)}, Matrix{rows, cols, slices.Clone(plain.Data)}
		mulAdd(plain, a, b.factor())
		mulAdd(inPanels, a, b.inPanels(factor{}))
		if depth > 0 {
			portableMulAdd(portable, a.Data, depth, 1, b.inPanels(factor{}))
		}
		mulAddTransposed(transposed, flipped, b)
		for _, got := range []Matrix{plain, transposed, inPanels, portable} {
			if !near(got.Data, want.Data, 1e-3) {
				t.Fatalf("got %v, want %v", got, want)
			}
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
		hidden := p.SumReLU(Pick{From: both}, Pick{p.Table(extra), []int{0, 1, 0, 1, 1, 0}}, Pick{p.Table(extra), []int{1, 0, 1, 0, 0, 1}})
		return p, CrossEntropy(out.Apply(p, hidden), 3, []int{0, 2, 1, -1, 1, 0}, 1) +
			SetEntropy(out.Apply(p, hidden), 3, []ClassSet{{3}, {}, {5}, {7}, {2}, {6}}, 1)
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
	panels := w.inPanels(factor{})
	general := func(m Matrix) blas32.General {
		return blas32.General{Rows: m.Rows, Cols: m.Cols, Stride: m.Cols, Data: m.Data}
	}
	b.Run("vectors", func(b *testing.B) {
		for b.Loop() {
			mulAdd(y, x, panels)
		}
	})
	b.Run("portable", func(b *testing.B) {
		for b.Loop() {
			portableMulAdd(y, x.Data, x.Cols, 1, panels)
		}
	})
	b.Run("gonum", func(b *testing.B) {
		for b.Loop() {
			blas32.Gemm(blas.NoTrans, blas.NoTrans, 1, general(x), general(w), 1, general(y))
		}
	})
}

// A row of 17 elements takes the portable code, and its first 16 the vector code.
func TestVectorRowsMatchPortableRows(t *testing.T) {
	m := randomMatrix(seeded(), 4, 17)
	for name, step := range map[string]func(dst []float32){
		"tanh":     func(dst []float32) { tanhRow(dst, m.Row(0), 8, 0.5, 0.5) },
		"remember": func(dst []float32) { remember(dst, m.Row(0), m.Row(1), m.Row(2), m.Row(3)) },
		"multiply": func(dst []float32) { multiply(dst, m.Row(1)) },
		"sumReLU":  func(dst []float32) { sumReLU(dst, m.Row(0), m.Row(1), m.Row(2)) },
	} {
		vector, portable := slices.Clone(m.Row(0)[:16]), slices.Clone(m.Row(0))
		step(vector)
		step(portable)
		if !slices.Equal(vector, portable[:16]) {
			t.Errorf("%s: got %v, want %v", name, vector, portable)
		}
	}
	for _, row := range [][]float32{m.Data[:64], m.Data[3:19], m.Data[:7]} {
		if Largest(row) != slices.Max(row) {
			t.Errorf("Largest(%v) = %v", row, Largest(row))
		}
	}
}

func TestNibblesKeepWeightsRoughly(t *testing.T) {
	for _, cols := range []int{6, 96} {
		m := randomMatrix(seeded(), 3, cols)
		packed, got := PackNibbles(m), make([]float32, cols)
		if packed.AddRow(got, 2); !packed.Holds(3) || !near(got, m.Row(2), 0.13) {
			t.Errorf("got %v, want %v", got, m.Row(2))
		}
	}
}
