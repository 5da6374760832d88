package figure

import (
	"math"
	"slices"
)

// route draws an arrow through its boxes, or as a loop above its state.
func (a *arrow) route(ranks []int) {
	if a.from == a.to {
		const up = -math.Pi / 2
		centre, r := a.label.centre(), a.label.radius
		from, to := centre.toward(up-9/r, r), centre.toward(up+9/r, r)
		a.curve = curve{from, from.toward(up-.5, 42), to.toward(up+.5, 42), to}
		return
	}
	last := len(a.boxes) - 1
	a.curve = a.boxes[0].leave(a.boxes[1], 1)
	for _, b := range a.boxes[2:last] {
		a.curve = a.curve.along(b.left[0].column.right).bend(Point{b.column.left, b.y})
	}
	arrival := a.boxes[last].leave(a.boxes[last-1], -1)
	slices.Reverse(arrival)
	a.curve = append(a.curve.along(arrival[0].X), arrival[1:]...)
	if ranks[a.from] > ranks[a.to] {
		slices.Reverse(a.curve)
	}
}

// leave goes from a state's rim to the near edge of a box in the next column on
// the right (side 1) or on the left (side -1), where it arrives level.
func (b *box) leave(next *box, side float64) curve {
	edge, near := b.column.right, next.column.left
	if side < 0 {
		edge, near = b.column.left, next.column.right
	}
	// Within its column the arrow is straight, and keeps to the state's own room.
	steepest := math.Atan2(b.radius+10, math.Abs(edge-b.x))
	slope := steepest * math.Tanh(1.3*math.Atan2(next.y-b.y, math.Abs(near-b.x))/steepest)
	ray := func(x float64) Point { return Point{x, b.y + math.Abs(x-b.x)*math.Tan(slope)} }
	rim, reach := b.x+side*b.radius*math.Cos(slope), (near-edge)*.4
	return curve{
		ray(rim), ray((2*rim + edge) / 3), ray((rim + 2*edge) / 3), ray(edge),
		ray(edge + reach), {near - reach*1.3, next.y}, {near, next.y},
	}
}

// along goes on level as far as x.
func (c curve) along(x float64) curve { return c.bend(Point{x, c[len(c)-1].Y}) }

// bend goes on to a point, level at both ends.
func (c curve) bend(to Point) curve {
	from := c[len(c)-1]
	middle := (from.X + to.X) / 2
	return append(c, Point{middle, from.Y}, Point{middle, to.Y}, to)
}
