package cli

import (
	"bytes"
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const (
	severalLine = "..343412..434321\n"
	noneLine    = "12....3.........\n"
)

// atDesk runs a command line, given as one string, on some input.
func atDesk(t *testing.T, input, line string, more ...string) (status int, out, complaints string) {
	t.Helper()
	t.Setenv("FIXPOINT_HOME", t.TempDir())
	var stdout, stderr bytes.Buffer
	status = Main(append(strings.Fields(line), more...), Streams{strings.NewReader(input), &stdout, &stderr}, nil)
	return status, stdout.String(), stderr.String()
}

func TestCheckExitsWithItsVerdict(t *testing.T) {
	for input, want := range map[string]int{
		uniqueLine: exitOK, uniqueLine + uniqueLine: exitOK, severalLine: exitNotSolved, uniqueLine + noneLine: exitNotSolved,
		uniqueLine + "1..4.........32\n" + uniqueLine: exitBadInput, "": exitBadInput,
	} {
		status, _, _ := atDesk(t, input, "check -")
		assert.Equal(t, want, status, input)
	}
}

func TestCheckExplainsACollectionInOrder(t *testing.T) {
	_, out, complaints := atDesk(t, noneLine+uniqueLine, "check - --count 9")
	assert.Equal(t, `line 1: none: Because of the 1 at r1c1, the 2 at r1c2 and the 3 at r2c3, box 1 has no place left for 3.
  givens at fault: r1c1 r1c2 r2c3
  count: no solution
line 2: unique: There is exactly one solution.
  count: exactly 1 solution
`, out)
	assert.Contains(t, complaints, "of 2 puzzles, 1 unique, 0 several, 1 none, 0 undecided")
}

func TestCheckPrintsItsEvidenceAsJSON(t *testing.T) {
	object := func(input, flags string) (o verdictObject) {
		_, out, _ := atDesk(t, input, "check - --json "+flags)
		require.NoError(t, json.Unmarshal([]byte(out), &o))
		return o
	}
	several := object(severalLine, "--count 5 --redundant")
	assert.Len(t, several.Solutions, 2)
	assert.Equal(t, []int{0, 1, 8, 9}, several.Differing)
	assert.Equal(t, several.Solutions[0][several.Suggestion.Cell], several.Suggestion.Value)
	assert.Equal(t, 2, *several.Count)
	assert.Len(t, several.Redundant, 12)

	assert.Equal(t, []int{0, 1, 6}, object(noneLine, "").Culprits)
	caged := object(`{"side":4,"box":[2,2],"givens":[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0],"cages":[{"sum":5,"cells":[1,2,6]}]}`, "")
	assert.Equal(t, []int{}, caged.Culprits)
	assert.Equal(t, []int{1, 2, 6}, caged.Cage)
	assert.EqualValues(t, "undecided", object(uniqueLine, "--timeout 1ns").Verdict)
}

func TestCheckNarrowsForAsLongAsItIsTold(t *testing.T) {
	_, out, _ := atDesk(t, noneLine, "check - --narrow 0 --count 9")
	assert.Contains(t, out, `It is not proved that each of these givens is needed.
  givens at fault, perhaps not all needed: r1c1 r1c2 r2c3
  to narrow it down, run it again with more time, such as --narrow 1m
  count: no solution
`)
	_, out, _ = atDesk(t, noneLine, "check - --narrow 1h --json")
	assert.Contains(t, out, `"culprits":[0,1,6],"minimal":true`)
	status, _, complaints := atDesk(t, noneLine, "check - --narrow -1s")
	assert.Equal(t, exitBadInput, status)
	assert.Contains(t, complaints, "--narrow cannot be negative")
}

func TestCheckTakesTheSessionOfAProblem(t *testing.T) {
	session := filepath.Join(t.TempDir(), "sum.fixpoint")
	atDesk(t, "", "solve --problem sum:SEND+MORE=MONEY -o", session)
	status, out, _ := atDesk(t, "", "check", session)
	assert.Equal(t, exitOK, status)
	assert.Equal(t, "unique: There is exactly one solution.\n", out)
}

func TestCheckNamesTheCagesAtFaultOnceTheyAreNarrowed(t *testing.T) {
	const killer = `{"side":4,"box":[2,2],"givens":[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0],
		"cages":[{"sum":4,"cells":[0,1]},{"sum":7,"cells":[2,3]},{"sum":7,"cells":[12,13]}]}`
	_, out, _ := atDesk(t, killer, "check -")
	assert.Contains(t, out, "\n  rules at fault: the cage at r1c1, the cage at r1c3\n")
	_, out, _ = atDesk(t, killer, "check - --narrow 0")
	assert.Contains(t, out, "It is not proved that each of these cages is needed.")
	assert.NotContains(t, out, "at fault")
}

func TestCheckListsTheTrueCandidates(t *testing.T) {
	_, out, _ := atDesk(t, severalLine, "check - --candidates")
	assert.Contains(t, out, `
  candidates: 4 cells can take more than one value. 8 candidates would make the puzzle unique.
  1*2*  1*2*  3  4
  3     4     1  2
`)
	_, out, _ = atDesk(t, severalLine, "check - --candidates --json")
	assert.Contains(t, out, `"candidates":[[1,2],[1,2],[3],[4],`)
	assert.Contains(t, out, `"deciding":[{"cell":0,"value":1},{"cell":0,"value":2},`)
	assert.Contains(t, out, `"candidates_complete":true`)
	_, out, _ = atDesk(t, noneLine, "check - --candidates --json")
	assert.Contains(t, out, `"candidates":[[],[],`)
	_, out, _ = atDesk(t, severalLine, "check - --candidates --json --timeout 1ns")
	assert.Contains(t, out, `"undecided_candidates":[[1,2,3,4],[1,2,3,4],[3],`)
	assert.Contains(t, out, `"candidates_complete":false`)
}

func TestCheckNamesRulesOfAnyKindAtFaultOrRedundant(t *testing.T) {
	const grid = `{"side":4,"box":[2,2],"givens":[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0],"rules":[{"kind":"thermometer","cells":[0,1,2,3]},`
	_, out, _ := atDesk(t, grid+`{"kind":"odd","cells":[15]},{"kind":"even","cells":[0]}]}`, "check - --json")
	assert.Contains(t, out, `"faulty_rules":[{"kind":"thermometer","cells":[0,1,2,3],"name":"the thermometer from r1c1 to r1c4"},{"kind":"even",`)
	assert.NotContains(t, out, `"cage"`)
	_, out, _ = atDesk(t, grid+`{"kind":"odd","cells":[0]}]}`, "check - --redundant")
	assert.Contains(t, out, "\n  redundant rules: the odd circle at r1c1\n")
	_, out, _ = atDesk(t, grid+`{"kind":"odd","cells":[0]}]}`, "check - --redundant --json")
	assert.Contains(t, out, `"redundant_rules":[{"kind":"odd","cells":[0],"name":"the odd circle at r1c1"}]`)
}
