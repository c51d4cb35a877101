package report

import (
	"bytes"
	"encoding/json"
	"time"

	"fixpoint/solver/experiment"
)

// More curves than these would not change a figure, and a curve has a point
// for each improvement. It is kept whole or not at all.
const (
	curvesPerSummary = 200
	curvesInAll      = 20_000
	pointsInAll      = 4_000_000
)

// A curveLine is one line of the curves file.
type curveLine struct {
	Instance     string           `json:"instance"`
	Strategy     string           `json:"strategy"`
	Options      string           `json:"options"`
	Timeout      time.Duration    `json:"timeout"`
	Version      string           `json:"version"`
	Seed         uint64           `json:"seed"`
	Curve        experiment.Curve `json:"curve"`
	MaxMoves     int64            `json:"max_moves,omitempty"`
	MaxWork      int64            `json:"max_work,omitempty"`
	Improvements experiment.Curve `json:"improvements,omitempty"`
}

func newCurveLine(r experiment.Row) curveLine {
	return curveLine{r.Instance, r.Strategy, r.Options, r.Timeout, r.Version, r.Seed, r.Curve, r.MaxMoves, r.MaxWork, r.Improvements}
}

func (l curveLine) key() experiment.Key {
	variant := experiment.Variant{
		Strategy: l.Strategy, Options: l.Options, Timeout: l.Timeout, Version: l.Version, MaxMoves: l.MaxMoves, MaxWork: l.MaxWork,
	}
	return experiment.Key{Instance: l.Instance, Variant: variant, Seed: l.Seed}
}

// attachCurves gives rows their curves. A line that cannot be read costs only
// its curve, and the figure says how many runs it rests on.
func attachCurves(rows []experiment.Row, path string) error {
	data, err := readIfPresent(path)
	if err != nil {
		return err
	}
	// A curve ends at its run's work, which tells a run of release 1.0 from a later one with its key.
	type run struct {
		experiment.Key
		work int64
	}
	curves := map[run]curveLine{}
	for text := range bytes.Lines(data) {
		var line curveLine
		if json.Unmarshal(text, &line) == nil && len(line.Curve) > 0 {
			curves[run{line.key(), line.Curve[len(line.Curve)-1].Work}] = line
		}
	}
	for i := range rows {
		line := curves[run{rows[i].Key, rows[i].Work}]
		rows[i].Curve, rows[i].Improvements = line.Curve, line.Improvements
	}
	return nil
}

// A curveQuota counts the curves that are kept.
type curveQuota struct {
	bySummary     map[experiment.Key]int
	total, points int
}

// admit reports whether a row has a curve that there is room for, and counts it.
func (q *curveQuota) admit(row experiment.Row) bool {
	summary := experiment.Key{Instance: row.Instance, Variant: row.Variant}
	if row.Curve == nil || q.total >= curvesInAll || q.points >= pointsInAll || q.bySummary[summary] >= curvesPerSummary {
		return false
	}
	if q.bySummary == nil {
		q.bySummary = map[experiment.Key]int{}
	}
	q.bySummary[summary]++
	q.total++
	q.points += len(row.Curve) + len(row.Improvements)
	return true
}
