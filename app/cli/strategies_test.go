package cli

import (
	"bytes"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/storage"
)

func TestASavedNameInAListKeepsItsCommas(t *testing.T) {
	writeFiles(t, nil)
	tabu, err := solver.Preset("tabu")
	require.NoError(t, err)
	require.NoError(t, storage.NewStore(os.Getenv("FIXPOINT_HOME")).SaveStrategy(tabu.Named("tabu, long")))
	assert.Equal(t, []string{"auto", "tabu, long", "tabu", "lost"}, strategyNames(strings.Split("auto,tabu, long, tabu,lost", ",")))

	var stdout bytes.Buffer
	args := append(strings.Fields("compare --problem queens:8 --seeds 1 -o results --strategy"), "tabu, long")
	require.Equal(t, exitOK, Main(args, Streams{Out: &stdout, Err: io.Discard}, nil))
	assert.Contains(t, stdout.String(), "tabu, long")
}
