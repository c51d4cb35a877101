package reduce

// A priority says which line of a queue an item joins.
type priority uint8

const (
	never priority = iota
	cheap
	costly
)

// A queue holds each item at most once. The cheap ones leave first, and within
// a priority, those that came first.
type queue struct {
	priorities []priority
	queued     []bool
	lines      [costly + 1]line
}

type line struct {
	items []int32
	head  int
}

func newQueue(priorities []priority) *queue {
	return &queue{priorities: priorities, queued: make([]bool, len(priorities))}
}

func (q *queue) empty() bool { return len(q.lines[cheap].items)+len(q.lines[costly].items) == 0 }

func (q *queue) push(item int32) {
	if p := q.priorities[item]; p != never && !q.queued[item] {
		q.queued[item] = true
		q.lines[p].items = append(q.lines[p].items, item)
	}
}

func (q *queue) pushAll() {
	for item := range q.priorities {
		q.push(int32(item))
	}
}

func (q *queue) pop() int {
	l := &q.lines[cheap]
	if len(l.items) == 0 {
		l = &q.lines[costly]
	}
	item := l.items[l.head]
	q.queued[item] = false
	if l.head++; l.head > len(l.items)/2 {
		l.items, l.head = append(l.items[:0], l.items[l.head:]...), 0
	}
	return int(item)
}
