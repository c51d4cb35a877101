package experiment

import (
	"bytes"
	"encoding/csv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
)

const (
	// These two are as release 1.0 wrote them.
	header  = "instance,strategy,seed,status,moves,nodes,restarts,seconds,options,timeout,version\n"
	goodRow = "a,tabu,1,solved,5,0,0,0.5,,none,1.0.0\n"

	fullHeader = "instance,strategy,seed,status,moves,nodes,restarts,seconds,options,timeout,version,evaluations,work,best_cost,max_moves,max_work,ending,goal,objective,bound,optimal\n"
	fullRow    = "a,tabu,1,solved,5,0,0,0.5,,none,1.0.0,,,0,,,,,,,\n"
)

func awkwardRows() (rows []Row) {
	for seed, name := range []string{"=1+1", `a "quoted", name`, "'日本語"} {
		rows = append(rows, Row{
			Key:    Key{name, Variant{"+mine", "preset=tabu;reduce=a,b", 1500 * time.Millisecond, "1.0.10", 12, 345}, uint64(seed)},
			Status: solver.Unknown, Moves: 12, Nodes: 3, Restarts: 1, Seconds: 0.000125,
			Evaluations: 40, Work: 99, BestCost: 17, Ending: solver.MoveLimit,
		})
	}
	return rows
}

func written(t *testing.T, rows []Row) []byte {
	t.Helper()
	table := NewTable()
	records := [][]string{table.Header}
	for _, row := range rows {
		records = append(records, table.Record(row))
	}
	var out bytes.Buffer
	require.NoError(t, csv.NewWriter(&out).WriteAll(records))
	return out.Bytes()
}

func TestRowsReadBackTheSameAndHoldNoFormula(t *testing.T) {
	data := written(t, awkwardRows())
	assert.True(t, strings.HasPrefix(string(data), fullHeader+"'=1+1,'+mine,0,unknown,12,3,1,0.000125,"), string(data))
	table, err := ReadTable(data)
	require.NoError(t, err)
	assert.Equal(t, awkwardRows(), table.Rows)
}

func TestAFileCutAtAnyByteKeepsExactlyItsWholeRows(t *testing.T) {
	rows := awkwardRows()
	data := written(t, rows)
	for cut := len(written(t, rows[:1])) - 1; cut <= len(data); cut++ {
		table, err := ReadTable(data[:cut])
		require.NoError(t, err, "cut at %d", cut)
		whole := bytes.Count(data[:min(cut+1, len(data))], []byte("\n")) - 1
		require.Equal(t, rows[:whole], table.Rows, "cut at %d", cut)
		require.Equal(t, bytes.TrimSpace(written(t, rows[:whole])), bytes.TrimSpace(data[:cut-table.Torn]), "cut at %d", cut)
	}
}

func TestFilesAsPeopleSaveThemAreRead(t *testing.T) {
	for name, text := range map[string]string{
		"a spreadsheet's": "\ufeff" + strings.ReplaceAll(header+goodRow+",,,,,,,,,,\n\n", "\n", "\r\n"),
		"joined by cat":   header + header + goodRow,
		"no last newline": header + strings.TrimSpace(goodRow),
		"widened":         fullHeader + strings.TrimSpace(fullRow),
		"a blank tail":    header + goodRow + ",,",
		"other columns":   "note,version,timeout,options,seconds,restarts,nodes,moves,status,seed,strategy,instance\nhi,1.0.0,,,0.5,0,0,5,solved,1,tabu,a\n",
	} {
		table, err := ReadTable([]byte(text))
		require.NoError(t, err, name)
		assert.Equal(t, fullHeader+fullRow, string(written(t, table.Rows)), name)
	}
}

func TestDamageIsReportedWithItsLine(t *testing.T) {
	spoil := func(from, to string) string {
		return header + goodRow + strings.Replace(goodRow, from, to, 1) + goodRow
	}
	for text, want := range map[string]string{
		"":                          "empty",
		"no,such\ncolumns,here\n":   "line 1: not a table of runs",
		spoil("solved", "done"):     `line 3: status is "done"`,
		spoil(",5,", ",-5,"):        "line 3: moves",
		spoil(",1,", ",x,"):         "line 3: seed",
		spoil("0.5", "NaN"):         "line 3: seconds",
		spoil("none", "soon"):       "line 3: timeout",
		spoil("a,", ""):             "line 3: 10 cells",
		spoil("a,", ","):            "line 3: the instance",
		spoil("a,", `"a,`) + "torn": "line 3",
		header + "a,tabu,1\n":       "line 2: 3 cells",
	} {
		_, err := ReadTable([]byte(text))
		assert.ErrorContains(t, err, want, text)
	}
}

func FuzzReadTable(f *testing.F) {
	f.Add([]byte(header + goodRow + `"a,tabu`))
	f.Fuzz(func(t *testing.T, data []byte) {
		table, err := ReadTable(data)
		if err != nil {
			return
		}
		mended, err := ReadTable(data[:len(data)-table.Torn])
		require.NoError(t, err)
		require.Equal(t, table.Rows, mended.Rows)
	})
}

// A program that was written for release 1.0 still gives its plans that version.
func TestRowsOfRelease1StayApartFromNewOnesUnderTheSameVersion(t *testing.T) {
	stored, err := ReadTable([]byte(header + goodRow))
	require.NoError(t, err)
	again := stored.Rows[0]
	again.Moves, again.Work, again.Ending = 9, 100, solver.Found
	rows, err := Merge(stored.Rows, []Row{again})
	require.NoError(t, err, "the two answers do not contradict each other")

	moves := map[string]int64{}
	for _, s := range Analyse(rows).Groups[0].Summaries {
		require.Len(t, s.Rows, 1)
		moves[s.Label] = s.Rows[0].Moves
	}
	assert.Equal(t, map[string]int64{"tabu (version 1.0.0)": 9, "tabu (version 1.0.0 run by release 1.0)": 5}, moves)
	assert.Equal(t, "1.0.0", Analyse(stored.Rows).Contenders[0].Version, "alone, they keep their version")
}
