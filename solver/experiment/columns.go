package experiment

import (
	"cmp"
	"errors"
	"math"
	"strconv"
	"strings"
	"time"

	"fixpoint/internal/csvtext"
	"fixpoint/solver"
)

const noLimit = "none"

// A column is one field of a row, written and read.
type column struct {
	name  string
	write func(*Row) string
	read  func(*Row, string) error
}

// A file must have so many of the columns, which are those of release 1.0.
const requiredColumns = 11

var columns = []column{
	textColumn("instance", func(r *Row) *string { return &r.Instance }),
	textColumn("strategy", func(r *Row) *string { return &r.Strategy }),
	{"seed", func(r *Row) string { return strconv.FormatUint(r.Seed, 10) }, readSeed},
	{"status", func(r *Row) string { return string(r.Status) }, readStatus},
	countColumn("moves", func(r *Row) *int64 { return &r.Moves }),
	countColumn("nodes", func(r *Row) *int64 { return &r.Nodes }),
	countColumn("restarts", func(r *Row) *int64 { return &r.Restarts }),
	{"seconds", func(r *Row) string { return strconv.FormatFloat(r.Seconds, 'f', -1, 64) }, readSeconds},
	textColumn("options", func(r *Row) *string { return &r.Options }),
	{"timeout", func(r *Row) string { return r.Limit() }, readTimeout},
	textColumn("version", func(r *Row) *string { return &r.Version }),
	measureColumn(Evaluations, func(r *Row) *int64 { return &r.Evaluations }),
	measureColumn(Work, func(r *Row) *int64 { return &r.Work }),
	measureColumn(BestCost, func(r *Row) *int64 { return &r.BestCost }),
	budgetColumn("max_moves", func(r *Row) *int64 { return &r.MaxMoves }),
	budgetColumn("max_work", func(r *Row) *int64 { return &r.MaxWork }),
	{"ending", func(r *Row) string { return string(r.Ending) }, readEnding},
	{"goal", func(r *Row) string { return string(r.Goal) }, readGoal},
	valueColumn("objective", func(r *Row) **int { return &r.Objective }),
	valueColumn("bound", func(r *Row) **int { return &r.Bound }),
	// The last cell is a word, so that a line cut short in it can be told from a whole one.
	{"optimal", writeOptimal, readOptimal},
}

func readGoal(r *Row, cell string) error {
	r.Goal = Goal(cell)
	return demand(r.Goal == "" || r.Goal == Minimise || r.Goal == Maximise, "minimise, maximise or empty")
}

// valueColumn is for a value of the objective, which a row may lack.
func valueColumn(name string, field func(*Row) **int) column {
	return column{name, func(r *Row) string {
		if *field(r) == nil {
			return ""
		}
		return strconv.Itoa(**field(r))
	}, func(r *Row, cell string) error {
		if cell == "" {
			return nil
		}
		value, err := strconv.Atoi(cell)
		*field(r) = &value
		return cmp.Or(demand(err == nil, "a whole number"), demand(r.Goal != "", "empty, though the row has no goal"))
	}}
}

func writeOptimal(r *Row) string {
	if r.Objective == nil {
		return ""
	}
	return strconv.FormatBool(r.Optimal)
}

func readOptimal(r *Row, cell string) error {
	if r.Objective == nil {
		return demand(cell == "", "empty, though the row has no objective")
	}
	r.Optimal = strings.EqualFold(cell, "true") // spreadsheets write TRUE
	return demand(r.Optimal || strings.EqualFold(cell, "false"), "true or false")
}

func measureColumn(m Measure, field func(*Row) *int64) column {
	return blankIf(countColumn(string(m), field), func(r *Row) bool { return math.IsNaN(m.Of(*r)) })
}

func budgetColumn(name string, field func(*Row) *int64) column {
	return blankIf(countColumn(name, field), func(r *Row) bool { return *field(r) == 0 })
}

// blankIf lets a column's cells be empty.
func blankIf(c column, blank func(*Row) bool) column {
	return column{c.name, func(r *Row) string {
		if blank(r) {
			return ""
		}
		return c.write(r)
	}, func(r *Row, cell string) error { return c.read(r, cmp.Or(cell, "0")) }}
}

func readEnding(r *Row, cell string) error {
	r.Ending = solver.Ending(cell)
	return demand(cell == "" || r.Ending.String() != cell, "an ending such as found or time-limit")
}

func textColumn(name string, field func(*Row) *string) column {
	return column{name, func(r *Row) string { return csvtext.Guard(*field(r)) }, func(r *Row, cell string) error {
		*field(r) = csvtext.Unguard(cell)
		return nil
	}}
}

func countColumn(name string, field func(*Row) *int64) column {
	return column{name, func(r *Row) string { return strconv.FormatInt(*field(r), 10) }, func(r *Row, cell string) (err error) {
		*field(r), err = strconv.ParseInt(cell, 10, 64)
		return demand(err == nil && *field(r) >= 0, "a count")
	}}
}

func readSeed(r *Row, cell string) (err error) {
	r.Seed, err = strconv.ParseUint(cell, 10, 64)
	return demand(err == nil, "a whole number")
}

func readStatus(r *Row, cell string) error {
	r.Status = solver.Status(cell)
	known := r.Status == solver.Solved || r.Status == solver.Unsatisfiable || r.Status == solver.Unknown
	return demand(known, "solved, unsatisfiable or unknown")
}

func readSeconds(r *Row, cell string) (err error) {
	r.Seconds, err = strconv.ParseFloat(cell, 64)
	return demand(err == nil && r.Seconds >= 0 && !math.IsInf(r.Seconds, 0), "a time")
}

func readTimeout(r *Row, cell string) (err error) {
	if cell != noLimit && cell != "" {
		r.Timeout, err = time.ParseDuration(cell)
	}
	return demand(err == nil && r.Timeout >= 0, "a limit such as 10s or none")
}

func demand(holds bool, wanted string) error {
	if holds {
		return nil
	}
	return errors.New("not " + wanted)
}
