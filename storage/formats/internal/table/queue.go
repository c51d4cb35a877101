package table

import (
	"errors"
	"fmt"
	"io"

	"fixpoint/storage/formats/internal/limit"
)

// maxEffort bounds the time spent on a long text that holds no puzzle. Effort
// is counted in characters looked at, and rowEffort more for each look at a
// row. The largest grid takes about a tenth of it.
const (
	maxEffort = 16 << 20
	rowEffort = 100
)

// A Source returns the next row of a container, or io.EOF.
type Source func() (*Row, error)

// A Queue reads rows on demand, so that a reader can look ahead.
type Queue struct {
	next  Source
	ahead []*Row
	count int
	// effort and idleBytes count from the last puzzle.
	effort, idleBytes int
	err               error
}

// NewQueue returns a queue of the rows of a container.
func NewQueue(source Source) *Queue { return &Queue{next: source} }

// Peek returns the row that is i ahead, or nil past the end.
func (q *Queue) Peek(i int) *Row {
	for len(q.ahead) <= i {
		if q.err != nil {
			return nil
		}
		q.err = q.fill()
	}
	return q.ahead[i]
}

func (q *Queue) fill() error {
	r, err := q.next()
	if err != nil {
		return err
	}
	q.effort += rowEffort
	switch q.idleBytes += len(r.Raw) + 1; {
	case q.idleBytes > limit.Bytes:
		return limit.ErrTooLarge
	case q.effort > maxEffort:
		return errGaveUp(r)
	}
	q.count++
	r.Index, q.ahead = q.count, append(q.ahead, r)
	return nil
}

func errGaveUp(r *Row) error {
	return fmt.Errorf("gave up at %s, after more text without a puzzle than a puzzle may take", r)
}

// Drop passes over rows that have been peeked at. The limit on effort holds for
// those that are left, too.
func (q *Queue) Drop(rows int) {
	if q.ahead = q.ahead[rows:]; q.effort > 2*maxEffort && len(q.ahead) > 0 {
		q.ahead, q.err = nil, errGaveUp(q.ahead[0])
	}
}

// From returns a queue of the rows from i ahead, to be looked at without taking
// them from this one.
func (q *Queue) From(i int) *Queue {
	return NewQueue(func() (*Row, error) {
		r := q.Peek(i)
		if i++; r == nil {
			return nil, io.EOF
		}
		q.Spend(r)
		copied := *r
		return &copied, nil
	})
}

// Restart restarts the limits, which hold for each puzzle.
func (q *Queue) Restart() { q.effort, q.idleBytes = 0, 0 }

// Spend counts a look at a row.
func (q *Queue) Spend(r *Row) { q.effort += rowEffort + min(len(r.Text), limit.LineBytes) }

// Err says why the rows ended early, if they did.
func (q *Queue) Err() error {
	if errors.Is(q.err, io.EOF) {
		return nil
	}
	return q.err
}

// HalfSpent reports whether half the effort is gone. A long look ahead stops
// then, to leave room for another.
func (q *Queue) HalfSpent() bool { return q.effort > maxEffort/2 }
