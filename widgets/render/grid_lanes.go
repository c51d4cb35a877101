package render

import (
	"slices"

	"fixpoint/solver/sudoku/rule"
)

// lanes lists the lines that take each step between two cells, the lower cell
// first. They run side by side there, so that none hides another.
type lanes map[[2]int][]laneHolder

// A laneHolder is one line, or all the branches of a thermometer or an arrow.
type laneHolder struct {
	kind rule.Kind
	// first and last are cells, and length counts them.
	first, last, length int
}

func holderOf(r rule.Rule) laneHolder {
	switch r.Kind {
	case rule.Thermometer, rule.SlowThermometer:
		return laneHolder{kind: r.Kind}
	case rule.Arrow:
		return laneHolder{kind: r.Kind, first: r.Cells[0]}
	}
	return laneHolder{r.Kind, r.Cells[0], r.Cells[len(r.Cells)-1], len(r.Cells)}
}

func stepBetween(a, b int) [2]int { return [2]int{min(a, b), max(a, b)} }

// maxLanes is how many lines fit side by side. Any more take the last lane.
const maxLanes = 6

func shareLanes(clues []clue) lanes {
	all := lanes{}
	for _, c := range clues {
		for i := 1; i < len(c.Cells); i++ {
			step, holder := stepBetween(c.Cells[i-1], c.Cells[i]), holderOf(c.Rule)
			if len(all[step]) < maxLanes && !slices.Contains(all[step], holder) {
				all[step] = append(all[step], holder)
			}
		}
	}
	return all
}

// of returns how far each step of a line moves to its right, and the greatest
// width that leaves its neighbours room.
func (all lanes) of(r rule.Rule) (shifts []float64, room float64) {
	shifts, room = make([]float64, len(r.Cells)-1), 1
	for i := range shifts {
		holders := all[stepBetween(r.Cells[i], r.Cells[i+1])]
		if len(holders) == 1 {
			continue
		}
		lane, count := slices.Index(holders, holderOf(r)), float64(len(holders))
		if lane < 0 {
			lane = maxLanes - 1
		}
		pitch := min(0.2, 0.6/count)
		shifts[i], room = (float64(lane)-(count-1)/2)*pitch, min(room, pitch*0.85)
		if r.Cells[i] > r.Cells[i+1] {
			shifts[i] = -shifts[i]
		}
	}
	return shifts, room
}
