package figure

import (
	"cmp"
	"math"
	"slices"

	"github.com/cyklab/cyklab/internal/view/doc"
)

// A diagram is laid out in columns, after Sugiyama. States stand in the even
// columns. An arrow has a box in each column that it crosses, and one of these
// holds its label. Boxes never overlap, and arrows bend only in the gutters
// between columns or close to a state, so nothing runs through a label.

const (
	lineHeight = 18
	loopHeight = 34
	margin     = 12
)

// A box is the room for a state with its loop, for a label, or for a passing arrow.
type box struct {
	x, y         float64 // the centre of the state or of the arrow
	width        float64
	above, below float64 // its reach from y
	radius       float64 // 0 unless it is a state
	column       *column
	left, right  []*box // its neighbours along arrows
}

func (b *box) centre() Point { return Point{b.x, b.y} }

type column struct {
	boxes       []*box // from the top
	left, right float64
}

// An arrow stands for all the moves from one state to another.
type arrow struct {
	from, to int
	moves    []int
	boxes    []*box // from left to right, with its states
	label    *box
	lift     float64 // of the label's last line above the box's centre
	curve    curve
}

func (a *arrow) baseline(line int) Point {
	return Point{a.label.x, a.label.y - a.lift - float64((len(a.moves)-1-line)*lineHeight)}
}

type layout struct {
	states   []*box
	arrows   []*arrow
	columns  []*column
	entrance curve
	size     Point
}

func (d Diagram) arrange() *layout {
	l := &layout{}
	between := map[[2]int]*arrow{}
	for i, move := range d.Moves {
		key := [2]int{move.From, move.To}
		if between[key] == nil {
			between[key] = &arrow{from: move.From, to: move.To}
			l.arrows = append(l.arrows, between[key])
		}
		between[key].moves = append(between[key].moves, i)
	}
	ranks := rank(len(d.States), d.Start, l.arrows)
	for i, state := range d.States {
		stem, subscript := splitName(state.Name)
		radius := max(22, float64(doc.Pixels(stem))/2+float64(doc.Pixels(subscript))*.37+8)
		if state.Final && radius > 22 {
			radius += 4
		}
		l.states = append(l.states, l.addBox(2*ranks[i], &box{width: 2 * radius, above: radius, below: radius, radius: radius}))
	}
	for _, a := range l.arrows {
		l.addArrow(a, d.Moves, ranks)
	}
	l.order()
	l.placeDown()
	l.placeAcross()
	for _, a := range l.arrows {
		a.route(ranks)
	}
	start := l.states[d.Start]
	l.entrance = curve{{start.x - start.radius - 26, start.y}}.along(start.x - start.radius)
	return l
}

// rank numbers the states from left to right, by the longest way to each. The
// arrows that close a cycle are left out, and will point back.
func rank(states, start int, arrows []*arrow) []int {
	var order []int // of a depth-first search, as it leaves the states
	seen := make([]bool, states)
	var visit func(state int)
	visit = func(state int) {
		if !seen[state] {
			seen[state] = true
			for _, a := range arrows {
				if a.from == state {
					visit(a.to)
				}
			}
			order = append(order, state)
		}
	}
	visit(start)
	reached := len(order)
	for state := range states {
		visit(state)
	}
	slices.Reverse(order[:reached])
	slices.Reverse(order[reached:])

	ranks := make([]int, states)
	for i, state := range order {
		for _, a := range arrows {
			if other := a.from + a.to - state; (a.from == state || a.to == state) && slices.Contains(order[:i], other) {
				ranks[state] = max(ranks[state], ranks[other]+1)
			}
		}
	}
	return ranks
}

func (l *layout) addBox(at int, b *box) *box {
	for len(l.columns) <= at {
		l.columns = append(l.columns, &column{})
	}
	b.column = l.columns[at]
	b.column.boxes = append(b.column.boxes, b)
	return b
}

func (l *layout) addArrow(a *arrow, moves []Move, ranks []int) {
	left, right := a.from, a.to
	if ranks[left] > ranks[right] {
		left, right = right, left
	}
	if left == right {
		a.label, a.lift = l.states[left], l.states[left].radius+loopHeight
	} else {
		a.boxes = []*box{l.states[left]}
		for at := 2*ranks[left] + 1; at < 2*ranks[right]; at++ {
			a.boxes = append(a.boxes, l.addBox(at, &box{}))
		}
		a.boxes = append(a.boxes, l.states[right])
		a.label, a.lift = a.boxes[(len(a.boxes)/2-1)|1], 7
	}
	for i := 1; i < len(a.boxes); i++ {
		a.boxes[i-1].right = append(a.boxes[i-1].right, a.boxes[i])
		a.boxes[i].left = append(a.boxes[i].left, a.boxes[i-1])
	}
	a.label.above = a.lift + float64(len(a.moves)*lineHeight) - 4
	for _, move := range a.moves {
		a.label.width = max(a.label.width, float64(doc.Pixels(moves[move].Label)))
	}
}

func meanY(boxes []*box, otherwise float64) float64 {
	if len(boxes) == 0 {
		return otherwise
	}
	sum := 0.0
	for _, b := range boxes {
		sum += b.y
	}
	return sum / float64(len(boxes))
}

// order sorts each column by where its boxes' neighbours are, sweeping to and
// fro, so that few arrows cross.
func (l *layout) order() {
	for sweep := range 9 {
		columns, neighbours := slices.All(l.columns), func(b *box) []*box { return b.left }
		if sweep%2 == 1 {
			columns, neighbours = slices.Backward(l.columns), func(b *box) []*box { return b.right }
		}
		for _, c := range columns {
			for i, b := range c.boxes {
				b.y = meanY(neighbours(b), float64(i))
			}
			slices.SortStableFunc(c.boxes, func(a, b *box) int { return cmp.Compare(a.y, b.y) })
			for i, b := range c.boxes {
				b.y = float64(i)
			}
		}
	}
}

// placeDown draws states and arrows towards each other. In the later rounds it
// lets go, and they push each other apart until the arrows are level.
func (l *layout) placeDown() {
	const rounds = 300
	for round := range rounds {
		for _, a := range l.arrows {
			if a.from != a.to {
				a.level(round < rounds/2)
			}
		}
		for _, b := range l.states {
			if round < rounds/2 {
				b.y = meanY(slices.Concat(b.left, b.right), b.y)
			}
		}
		for _, c := range l.columns {
			c.separate()
		}
	}
	top := math.Inf(1)
	for _, c := range l.columns {
		top = min(top, c.boxes[0].y-c.boxes[0].above)
	}
	for _, c := range l.columns {
		for _, b := range c.boxes {
			b.y += margin - top
			l.size.Y = max(l.size.Y, b.y+b.below+margin)
		}
	}
}

// level puts the boxes along an arrow at one height. That is the height of a
// state which has no other arrow on that side, so that the arrow meets it head on.
func (a *arrow) level(pull bool) {
	last := len(a.boxes) - 1
	left, inner, right := a.boxes[0], a.boxes[1:last], a.boxes[last]
	var alone []*box
	if len(left.right) == 1 {
		alone = append(alone, left)
	}
	if len(right.left) == 1 {
		alone = append(alone, right)
	}
	y := meanY(inner, 0)
	if pull {
		y = meanY(alone, (left.y+right.y)/2)
	} else if len(alone) > 0 {
		inner = slices.Concat(inner, alone)
		y = meanY(inner, 0)
	}
	for _, b := range inner {
		b.y = y
	}
}

// separate moves a column's boxes as little as will keep them apart and in
// order. Boxes that collide move as one group.
func (c *column) separate() {
	const gap = 18
	type group struct {
		size  int
		shift float64 // the sum of its boxes' distances from their offsets
	}
	offsets := make([]float64, len(c.boxes)) // when packed tight
	var groups []group
	for i, b := range c.boxes {
		if i > 0 {
			offsets[i] = offsets[i-1] + c.boxes[i-1].below + gap + b.above
		}
		g := group{1, b.y - offsets[i]}
		for n := len(groups) - 1; n >= 0 && groups[n].shift/float64(groups[n].size) > g.shift/float64(g.size); n-- {
			g, groups = group{g.size + groups[n].size, g.shift + groups[n].shift}, groups[:n]
		}
		groups = append(groups, g)
	}
	i := 0
	for _, g := range groups {
		for end := i + g.size; i < end; i++ {
			c.boxes[i].y = offsets[i] + g.shift/float64(g.size)
		}
	}
}

// placeAcross gives each gutter a width that suits its steepest arrow.
func (l *layout) placeAcross() {
	x := float64(margin + 26) // room for the entrance
	for _, c := range l.columns {
		width, rise := 0.0, 0.0
		for _, b := range c.boxes {
			width = max(width, b.width)
			for _, next := range b.right {
				rise = max(rise, math.Abs(next.y-b.y))
			}
		}
		c.left, c.right = x, x+width
		for _, b := range c.boxes {
			b.x = x + width/2
		}
		x += width + 8 + min(70, rise*.6)
	}
	l.size.X = l.columns[len(l.columns)-1].right + margin
}
