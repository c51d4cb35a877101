package pattern

import (
	"fmt"

	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// hiddenSingles places a value that has one place left in a full unit.
type hiddenSingles struct{}

func (hiddenSingles) Begin(p *board.Position, _ *board.Collector) int { return len(p.Units) }

func (hiddenSingles) Find(p *board.Position, unit int, found *board.Collector) {
	if !p.Units[unit].Full {
		return
	}
	missing, rating := p.Missing(unit), technique.Rating(1.5)
	if missing.Single() {
		rating = 1.0
	} else if p.Units[unit].Kind == board.Box {
		rating = 1.2
	}
	for value := range missing.All() {
		if !found.Wants(rating) {
			return
		}
		found.Spend(1)
		if places := p.Places(unit, value); places.Single() {
			cell := p.Units[unit].Cells[places.Min()]
			found.Add(technique.Step{
				Technique: technique.HiddenSingle, Rating: rating,
				Where: fmt.Sprintf("Look at %s.", p.UnitName(unit)), Cells: p.Units[unit].Cells,
				Text:       fmt.Sprintf("%s is %s: %s has no other place for it.", p.CellName(cell), p.ValueName(value), p.UnitName(unit)),
				Placements: p.Among([]int{cell}, bitset.Only(value)),
			})
		}
	}
}

// nakedSingles places the last candidate of a cell.
type nakedSingles struct{}

func (nakedSingles) Begin(p *board.Position, _ *board.Collector) int { return p.Cells }

func (nakedSingles) Find(p *board.Position, cell int, found *board.Collector) {
	if candidates := p.Candidates(cell); candidates.Single() {
		found.Add(technique.Step{
			Technique: technique.NakedSingle, Rating: 2.3,
			Where: fmt.Sprintf("Look at %s.", p.CellName(cell)), Cells: []int{cell},
			Text:       fmt.Sprintf("%s is %s: it has no other candidate.", p.CellName(cell), p.ValueNames(candidates)),
			Placements: p.Among([]int{cell}, candidates),
		})
	}
}
