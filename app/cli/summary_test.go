package cli

import (
	"bytes"
	"context"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAnInterruptedCollectionIsNotSummedUpAsWhole(t *testing.T) {
	for _, line := range []string{"solve", "check", "check --json", "rate", "hint"} {
		ctx, cancel := context.WithCancel(t.Context())
		cancel()
		var stderr bytes.Buffer
		root := NewCommand(nil)
		root.SetArgs(strings.Fields(line + " - --threads 1"))
		root.SetIn(strings.NewReader(strings.Repeat(smallPuzzle, 3)))
		root.SetOut(io.Discard)
		root.SetErr(&stderr)
		require.ErrorIs(t, root.ExecuteContext(ctx), errNotSolved, line)
		assert.Regexp(t, `of 1 .*; stopped before the rest\n$`, stderr.String(), line)
	}
}
