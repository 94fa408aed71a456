package arith

import (
	"math"
	"math/rand/v2"
	"testing"
)

// length returns the bits that write takes, to a small fraction of one.
func length(write func(*Coder)) float64 {
	c := NewEncoder()
	write(c)
	return float64(8*len(c.stream)) + 64 - math.Log2(float64(c.width))
}

// reread returns a decoder of what write sends, and checks at the end of the
// test that it has read all of that.
func reread(t *testing.T, write func(*Coder)) *Coder {
	c := NewEncoder()
	write(c)
	d := NewDecoder(c.Finish())
	t.Cleanup(func() {
		if !d.AtEnd() {
			t.Error("the decoder is not at the end of the stream")
		}
	})
	return d
}

func TestUniformTakesLogN(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	var values, bounds []int64
	want := 0.0
	for range 20000 {
		n := 1 + rng.Int64N(1<<rng.IntN(56))
		// Runs of the largest value make long carries.
		values, bounds = append(values, max(rng.Int64N(n), (n-1)*rng.Int64N(2))), append(bounds, n)
		want += math.Log2(float64(n))
	}
	write := func(c *Coder) {
		for i, x := range values {
			c.Uniform(x, bounds[i])
		}
	}
	if got := length(write); got > want+1 {
		t.Errorf("%f bits, want at most %f", got, want)
	}
	d := reread(t, write)
	for i, x := range values {
		if got := d.Uniform(0, bounds[i]); got != x {
			t.Fatalf("value %d is %d, want %d", i, got, x)
		}
	}
}

func TestDecoderFailsPastItsStream(t *testing.T) {
	d := NewDecoder([]byte{1, 2, 3})
	d.Uniform(0, 1<<16)
	if d.Failed() {
		t.Error("failed within the stream")
	}
	d.Uniform(0, 1<<16)
	if !d.Failed() {
		t.Error("read 4 bytes of 3")
	}
}
