package cli

import (
	"context"
	"fmt"
	"io"
)

// An answerCount counts the tasks that have been answered.
type answerCount struct {
	answered int
	// collection says that they were not alone in the input.
	collection bool
}

func (c *answerCount) count(t task) { c.answered, c.collection = c.answered+1, !t.alone }

// sumUp closes a collection on standard error, to keep the answers apart. JSON
// has no summary, unless it must be said that the answers are not all there.
func (c *answerCount) sumUp(ctx context.Context, stderr io.Writer, asJSON bool, summary string) {
	switch {
	case !c.collection:
	case ctx.Err() != nil:
		_, _ = fmt.Fprintf(stderr, "fixpoint: %s; stopped before the rest\n", summary)
	case !asJSON:
		_, _ = fmt.Fprintln(stderr, "fixpoint:", summary)
	}
}
