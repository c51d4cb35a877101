//go:build unix

package cli

import (
	"bufio"
	"bytes"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// asProgram makes the test binary be the program, for MiniZinc or a test to start.
const asProgram = "FIXPOINT_TEST_AS_PROGRAM"

func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		os.Exit(Main(os.Args[1:], Streams{os.Stdin, os.Stdout, os.Stderr}, nil))
	}
	os.Exit(m.Run())
}

func TestASignalEndsFlatZincWithTheBestSoFar(t *testing.T) {
	t.Setenv(asProgram, "1")
	for _, signal := range []os.Signal{syscall.SIGTERM, syscall.SIGINT} {
		var stdout bytes.Buffer
		cmd := exec.CommandContext(t.Context(), os.Args[0], "flatzinc", "-v", "--strategy", "propagate-split", "-")
		cmd.Stdin, cmd.Stdout = strings.NewReader(ruler(1000, "minimize length")), &stdout
		stderr, err := cmd.StderrPipe()
		require.NoError(t, err)
		require.NoError(t, cmd.Start())
		sent := false
		for log := bufio.NewScanner(stderr); log.Scan(); {
			if !sent && strings.Contains(log.Text(), "a solution") {
				sent = true // a second signal would kill it
				require.NoError(t, cmd.Process.Signal(signal))
			}
		}
		require.NoError(t, cmd.Wait())
		assert.Regexp(t, `^length = \d+;\n-{10}\n$`, stdout.String())
	}
}

func TestMiniZincSolvesWithTheRegisteredProgram(t *testing.T) {
	tool := installedMiniZinc(t)
	writeFiles(t, modelFiles)
	require.Equal(t, exitOK, Main([]string{"flatzinc", "--register", "my solvers"}, Streams{nil, &bytes.Buffer{}, os.Stderr}, nil))
	t.Setenv(asProgram, "1")
	for args, want := range map[string]string{
		"pack.mzn pack.dzn -f -p 2 -r 5 -t 600000": "take {2,3} for 11\n" + solutionLine + exhaustedLine,
		"pack.mzn pack.dzn -s":                     "%%%mzn-stat: objectiveBound=11\n",
		"queens.mzn -D n=3":                        unsatisfiableLine,
		"queens.mzn -D n=4 -a --strategy learning --set annotations=follow": "q = [3, 1, 4, 2];\n",
	} {
		out, err := exec.CommandContext(t.Context(), tool.Path, append([]string{"--solver", "my solvers/fixpoint.msc"}, strings.Fields(args)...)...).CombinedOutput()
		require.NoError(t, err, string(out))
		assert.Contains(t, string(out), want)
	}
}
