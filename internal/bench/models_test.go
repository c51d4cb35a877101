package main

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestOnlyAProofClosesAModelWithAnObjective(t *testing.T) {
	const improving = "_objective = 9;\n----------\n_objective = -7;\n----------\n"
	assert.Equal(t, answer{text: "reached -7"}, answerIn(improving))
	assert.Equal(t, answer{text: "optimum -7", closed: true}, answerIn(improving+"==========\n"))
	assert.Equal(t, answer{text: "unknown"}, answerIn("=====UNKNOWN=====\n"))
}

func TestModelsAreRunThroughMiniZinc(t *testing.T) {
	if _, err := exec.LookPath("minizinc"); err != nil {
		t.Skip("`make test` installs MiniZinc where the system has it")
	}
	program := filepath.Join(t.TempDir(), "fixpoint-cli")
	output, err := exec.CommandContext(t.Context(), "go", "build", "-o", program, "fixpoint/cmd/fixpoint-cli").CombinedOutput()
	require.NoError(t, err, "%s", output)
	folder := folderOf(t, map[string]string{
		"most/model.mzn": "int: n; var 1..n: x; solve maximize x;", "most/data.dzn": "n = 7;",
		"some/model.mzn": "var 1..3: x; solve satisfy;", "notes/licence.txt": "no model",
	})
	var out strings.Builder
	require.NoError(t, bench(t.Context(), []string{"-program", program, "-instances", folder, "-limit", "2m", "-peer", "minizinc --solver absent"}, &out))
	assert.Regexp(t, `\| most \| optimum 7 \| [\d.]+ \| failed \| [\d.]+ \|\n\| some \| solved \|`, out.String())
	assert.Contains(t, out.String(), "Fixpoint closed 2 of 2.\nabsent closed 0 of 2.")
}
