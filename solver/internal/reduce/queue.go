package reduce

import "slices"

// A priority says which line of a queue an item joins.
type priority uint8

const (
	never priority = iota
	cheap
	costly
)

// A queue holds each item at most once. The cheap ones leave first, and within
// a priority, those that came first, but see minReversed.
type queue struct {
	priorities []priority
	queued     []bool
	lines      [costly + 1]line
}

type line struct {
	items []int32
	head  int
	// round counts the items left of those that were waiting when it began.
	round int
}

// A round of at least this many items is taken in reverse, so that sweeps
// alternate in direction. Along a chain x < y < z …, sweeps one way
// alone would move every upper bound by one each time.
const minReversed = 1 << 10

func newQueue(priorities []priority) *queue {
	return &queue{priorities: priorities, queued: make([]bool, len(priorities))}
}

func (q *queue) empty() bool { return len(q.lines[cheap].items)+len(q.lines[costly].items) == 0 }

func (q *queue) costlyNext() bool { return len(q.lines[cheap].items) == 0 && !q.empty() }

func (q *queue) push(item int32) {
	if p := q.priorities[item]; p != never && !q.queued[item] {
		q.queued[item] = true
		q.lines[p].items = append(q.lines[p].items, item)
	}
}

func (q *queue) pushAll() {
	q.lines[cheap].items = slices.Grow(q.lines[cheap].items, len(q.priorities))
	for item := range q.priorities {
		q.push(int32(item))
	}
	for i := range q.lines {
		l := &q.lines[i]
		l.round = len(l.items) - l.head // the first sweep is forwards
	}
}

func (q *queue) pop() int {
	l := &q.lines[cheap]
	if len(l.items) == 0 {
		l = &q.lines[costly]
	}
	if l.round == 0 {
		if l.round = len(l.items) - l.head; l.round >= minReversed {
			slices.Reverse(l.items[l.head:])
		}
	}
	l.round--
	item := l.items[l.head]
	q.queued[item] = false
	if l.head++; l.head > len(l.items)/2 {
		l.items, l.head = append(l.items[:0], l.items[l.head:]...), 0
	}
	return int(item)
}
