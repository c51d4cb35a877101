package cli

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const (
	// ascendingPair has three solutions, and its annotation puts x = 2 first.
	ascendingPair = "var 1..3: x :: output_var; var 1..3: y :: output_var; constraint int_lt(x, y);\n"
	fromTheTop    = "solve :: int_search([x, y], input_order, indomain_max, complete) satisfy;"
	fromTheBottom = "solve :: int_search([x, y], input_order, indomain_min, complete) maximize y;"
)

// ruler is a Golomb ruler of 25 marks, whose least length of 480 took years to
// prove. A long one is found at once.
func ruler(longest int, goal string) string {
	const marks = 25
	var variables, constraints strings.Builder
	var names, distances []string
	for i := range marks {
		names = append(names, fmt.Sprint("m", i))
		fmt.Fprintf(&variables, "var 0..%d: m%d;\n", longest, i)
		for j := range i {
			distances = append(distances, fmt.Sprintf("d%d_%d", j, i))
			fmt.Fprintf(&variables, "var 1..%d: d%d_%d;\n", longest, j, i)
			fmt.Fprintf(&constraints, "constraint int_plus(m%d, d%[1]d_%d, m%[2]d);\n", j, i)
		}
	}
	return fmt.Sprintf("%svar int: length :: output_var = m%d;\n%sconstraint fzn_all_different_int([%s]);\n"+
		"solve :: int_search([%s], input_order, indomain_min, complete) %s;",
		&variables, marks-1, &constraints, strings.Join(distances, ","), strings.Join(names, ","), goal)
}

func runFlatZinc(t *testing.T, model string, args ...string) (status int, stdout, stderr string) {
	t.Helper()
	var out, complaints bytes.Buffer
	status = Main(append([]string{"flatzinc", "-"}, args...), Streams{strings.NewReader(model), &out, &complaints}, nil)
	return status, out.String(), complaints.String()
}

func TestFlatZincEndsWithWhatHasBeenProved(t *testing.T) {
	const impossible = ascendingPair + "constraint int_lin_le([1, 1], [x, y], 2); solve satisfy;"
	triangle := "var 1..2: x; var 1..2: y; var 1..2: z; constraint int_ne(x, y); constraint int_ne(y, z); constraint int_ne(x, z); solve satisfy;"
	for _, c := range []struct {
		model, flags string
		solutions    int
		last         string
	}{
		{ascendingPair + fromTheTop, "", 1, solutionLine},
		{ascendingPair + fromTheTop, "-i -f -r -7 -p 0 --set=", 1, solutionLine},
		{ascendingPair + fromTheTop, "-n 2", 2, solutionLine},
		{ascendingPair + fromTheTop, "-a -n 2", 2, solutionLine},
		{ascendingPair + fromTheTop, "-n 5", 3, exhaustedLine},
		{ascendingPair + fromTheTop, "-a", 3, exhaustedLine},
		{ascendingPair + fromTheTop, "-a -p 2", 3, exhaustedLine},
		{ascendingPair + fromTheTop, "-a --strategy tabu", 3, solutionLine},
		{ascendingPair + fromTheBottom, "--strategy propagate-split", 1, exhaustedLine},
		{ascendingPair + fromTheBottom, "--strategy propagate-split -i", 2, exhaustedLine},
		{ascendingPair + fromTheBottom, "--strategy propagate-split -a", 2, exhaustedLine},
		{impossible, "", 0, unsatisfiableLine},
		{triangle, "--strategy tabu --set restarts=1 --set path-moves=10", 0, unknownLine},
		{ruler(479, "satisfy"), "--strategy propagate-split -t 1", 0, unknownLine},
	} {
		status, stdout, stderr := runFlatZinc(t, c.model, strings.Fields(c.flags)...)
		assert.Equal(t, exitOK, status, c.flags)
		assert.Empty(t, stderr, c.flags)
		assert.Equal(t, c.solutions, strings.Count(stdout, solutionLine), c.flags)
		assert.True(t, strings.HasSuffix(stdout, c.last), "%s gives %s", c.flags, stdout)
	}
}

func TestFlatZincFollowsAnnotationsUnlessFree(t *testing.T) {
	wide := strings.ReplaceAll(ascendingPair, "1..3", "1..200") + fromTheTop
	_, stdout, _ := runFlatZinc(t, wide)
	assert.Equal(t, "x = 199;\ny = 200;\n"+solutionLine, stdout)
	_, free, _ := runFlatZinc(t, wide, "-f")
	assert.Contains(t, free, solutionLine)
	assert.NotEqual(t, stdout, free)
}

func TestFlatZincKeepsItsLogApartFromItsStatistics(t *testing.T) {
	_, stdout, stderr := runFlatZinc(t, ascendingPair+fromTheBottom, "-s", "-v")
	assert.Regexp(t, `y = 3;\n-{10}\n={10}\n(%%%mzn-stat: \w+=[\d.]+\n)+%%%mzn-stat-end\n$`, stdout)
	for _, statistic := range []string{"objective=3", "objectiveBound=3", "nodes=", "solveTime="} {
		assert.Contains(t, stdout, "%%%mzn-stat: "+statistic)
	}
	assert.Contains(t, stderr, "a solution with objective 3")
}

func TestTheTimeLimitCoversReading(t *testing.T) {
	silent, writer := io.Pipe()
	var stdout bytes.Buffer
	assert.Equal(t, exitOK, Main([]string{"flatzinc", "-t", "1", "-"}, Streams{silent, &stdout, io.Discard}, nil))
	assert.Equal(t, unknownLine, stdout.String())
	require.NoError(t, writer.Close())
}

func TestFlatZincNamesWhatIsWrong(t *testing.T) {
	t.Chdir(t.TempDir())
	require.NoError(t, os.WriteFile("bad.fzn", []byte(ascendingPair+"constraint nope(x); solve satisfy;"), 0o644))
	for args, want := range map[string]string{
		"bad.fzn":                 "bad.fzn: line 2: unknown predicate",
		"gone.fzn":                "cannot read gone.fzn",
		"":                        "give a FILE.fzn",
		"bad.fzn -r one":          "-r takes a whole number",
		"bad.fzn -n -1":           "cannot be negative",
		"bad.fzn -p 9999":         "-p must be from",
		"bad.fzn --strategy best": `"best"`,
		"--register bad.fzn":      "cannot register in bad.fzn",
	} {
		var stdout, stderr bytes.Buffer
		assert.Equal(t, exitBadInput, Main(strings.Fields("flatzinc "+args), Streams{nil, &stdout, &stderr}, nil))
		assert.Contains(t, stderr.String(), want)
		assert.Empty(t, stdout.String())
	}
}

func TestFlatZincCountsItsFailures(t *testing.T) {
	writeFiles(t, map[string]string{"triangle.fzn": `var 1..2: a; var 1..2: b; var 1..2: c;
		constraint int_lin_ne([1, 1], [a, b], 3); constraint int_lin_ne([1, 1], [b, c], 3); constraint int_ne(a, c); solve satisfy;`})
	stdout := solvedBy(t, "flatzinc -s --strategy propagate-split triangle.fzn")
	assert.Contains(t, stdout, "%%%mzn-stat: nodes=1\n%%%mzn-stat: failures=2\n")
}
