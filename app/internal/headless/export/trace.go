package export

import (
	"bufio"
	"context"
	"encoding/json"
	"io"

	"fixpoint/solver"
	"fixpoint/storage"
)

// Trace solves a problem on one thread, and writes each step to a file as a
// line of JSON.
func Trace(ctx context.Context, path string, p solver.Problem, c solver.Config) (result solver.Result, err error) {
	err = storage.WriteFile(path, func(w io.Writer) error {
		lines := bufio.NewWriter(w)
		encoder := json.NewEncoder(lines)
		if result, err = solver.Trace(ctx, p, c, func(step solver.Step) error { return encoder.Encode(step) }); err != nil {
			return err
		}
		return lines.Flush()
	})
	return result, err
}
