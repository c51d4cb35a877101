package sudoku

import (
	"fmt"
	"math/big"
	"slices"

	"fixpoint/internal/words"
	"fixpoint/solver/sudoku/internal/singles"
)

// deadEnd looks for a contradiction that can be seen at a glance. The fault
// lists the givens that cause it, and is worded as a Finding is.
func (p Puzzle) deadEnd() *Fault {
	if fault := p.clash(); fault != nil {
		return fault
	}
	if fault := p.missedSum(); fault != nil {
		return fault
	}
	index := singles.NewIndex(p.Side, p.unitCells(), p.Givens)
	if fault := p.placelessValue(index); fault != nil {
		return fault
	}
	return p.valuelessCell(index)
}

// clash looks for a value that is given twice in a unit.
func (p Puzzle) clash() *Fault {
	for _, unit := range p.Units() {
		holder := map[int]int{}
		for _, cell := range unit.Cells {
			value := p.Givens[cell]
			if first, seen := holder[value]; seen && value != 0 {
				return &Fault{[]int{first, cell}, fmt.Sprintf("%s and %s both hold {%d}, and no value may repeat in %s",
					p.CellName(first), p.CellName(cell), value, p.unitName(unit))}
			}
			holder[value] = cell
		}
	}
	return nil
}

// missedSum looks for a cage whose givens put its sum out of reach.
func (p Puzzle) missedSum() *Fault {
	for i, cage := range p.Cages {
		var cells, values, spare []int
		for _, cell := range cage.Cells {
			if p.Givens[cell] != 0 {
				cells, values = append(cells, cell), append(values, p.Givens[cell])
			}
		}
		for value := 1; value <= p.Side; value++ {
			if !slices.Contains(values, value) {
				spare = append(spare, value)
			}
		}
		open, given := len(cage.Cells)-len(cells), total(values)
		if cage.Sum == 0 || addsUpTo(spare, open, cage.Sum-given) {
			continue
		}
		reason := fmt.Sprintf("%s must add up to %d, but its givens make %d", p.CageNames()[i], cage.Sum, given)
		if open > 0 && given < cage.Sum {
			reason += fmt.Sprintf(", and its %s cannot make the other %d with values up to %d and no repeats",
				words.Count(open, "blank cell"), cage.Sum-given, p.Side)
		} else if open > 0 {
			reason += " with " + words.Count(open, "cell") + " still blank"
		}
		return &Fault{cells, reason}
	}
	return nil
}

// addsUpTo reports whether so many of the values, each used once, make a sum.
func addsUpTo(values []int, count, sum int) bool {
	// sums[k] has bit s set when some k of the values seen so far add up to s.
	sums := make([]big.Int, count+1)
	sums[0].SetInt64(1)
	for _, value := range values {
		for k := count; k > 0; k-- {
			sums[k].Or(&sums[k], new(big.Int).Lsh(&sums[k-1], uint(value)))
		}
	}
	return sum >= 0 && sums[count].Bit(sum) == 1
}

func total(values []int) (sum int) {
	for _, value := range values {
		sum += value
	}
	return sum
}

// placelessValue looks for a value that fits nowhere in a full unit. It starts
// with the boxes, as people do.
func (p Puzzle) placelessValue(index *singles.Index) *Fault {
	for u, unit := range slices.Backward(p.Units()) {
		for value := 1; value <= p.Side; value++ {
			if blockers, ok := index.NoPlace(u, value); ok {
				return &Fault{blockers, fmt.Sprintf("%s has no place left for {%d}", p.unitName(unit), value)}
			}
		}
	}
	return nil
}

// valuelessCell looks for a blank cell that sees every value.
func (p Puzzle) valuelessCell(index *singles.Index) *Fault {
	for cell := range p.Givens {
		if blockers, ok := index.NoValue(cell); ok {
			return &Fault{blockers, "no value is left for " + p.CellName(cell)}
		}
	}
	return nil
}
