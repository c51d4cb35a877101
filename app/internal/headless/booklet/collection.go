// Package booklet makes what a setter hands out: a booklet of graded puzzles, and
// the walkthrough of one. Every grade and solution in them is proved here, and none
// is taken from a file.
package booklet

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"fixpoint/app/internal/headless/grading"
	"fixpoint/app/internal/headless/paged"
	"fixpoint/internal/words"
	"fixpoint/storage"
)

// A Collection is some sheets, and what rating them has found so far. Goroutines
// may share it.
type Collection struct {
	sheets   []storage.Sheet
	findings []atomic.Pointer[finding]
	rater    grading.Rater
}

// A finding is a rating without its steps, which would fill the memory.
type finding struct {
	grading.Summary
	// solution is nil unless it is proved to be the only one.
	solution []int
}

// NewCollection returns a collection of which nothing is rated, but for the puzzles
// that have kept their places since an earlier one. That may be nil.
func NewCollection(sheets []storage.Sheet, earlier *Collection) *Collection {
	c := &Collection{sheets: sheets, findings: make([]atomic.Pointer[finding], len(sheets))}
	for i := 0; earlier != nil && i < min(len(sheets), len(earlier.sheets)); i++ {
		if f := earlier.findings[i].Load(); f != nil && sheets[i].SameProblem(earlier.sheets[i]) {
			c.findings[i].Store(f)
		}
	}
	return c
}

// choose returns the indexes of the sheets in a selection, unless they are too much to print.
func (c *Collection) choose(s Selection) ([]int, error) {
	indexes, err := s.indexes(len(c.sheets))
	cells := 0
	for fitting, i := range indexes {
		if cells += c.sheets[i].Cells(); cells > paged.MaxCells {
			return nil, fmt.Errorf("a booklet holds at most %s cells, which is the first %s of these puzzles: choose fewer",
				words.Grouped(paged.MaxCells), words.Grouped(fitting))
		}
	}
	return indexes, err
}

// Progress counts the puzzles that have been rated.
type Progress struct{ Done, Total int }

func (p Progress) String() string {
	return fmt.Sprintf("rated %s of %s", words.Grouped(p.Done), words.Grouped(p.Total))
}

// Rate rates, on all cores, those of some puzzles that it has not yet. It may report
// from any goroutine. Stopped, it keeps what it has finished and returns the context's error.
func (c *Collection) Rate(ctx context.Context, s Selection, report func(Progress)) error {
	indexes, err := c.choose(s)
	if err != nil {
		return err
	}
	var done atomic.Int64
	var workers errgroup.Group
	workers.SetLimit(runtime.GOMAXPROCS(0))
	report(Progress{0, len(indexes)})
	for _, i := range indexes {
		if ctx.Err() != nil {
			break
		}
		workers.Go(func() error {
			if sheet := c.sheets[i]; sheet.Problem == "" && c.findings[i].Load() == nil {
				r := c.rater.Rate(ctx, sheet.Puzzle, sheet.Symbols)
				if ctx.Err() != nil { // r may be cut short
					return ctx.Err()
				}
				c.findings[i].Store(&finding{r.Summary, r.Solution})
			}
			report(Progress{int(done.Add(1)), len(indexes)})
			return nil
		})
	}
	return cmp.Or(workers.Wait(), ctx.Err())
}
