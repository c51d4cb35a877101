package report

import (
	"fmt"
)

// matrixSize is the most strategies that a matrix can show and be read.
const matrixSize = 20

// MatrixKey explains the cells of a matrix.
const MatrixKey = "Each cell is how often a run of its row's strategy is better than one of its column's. " +
	"Runs that tie, or were cut off too soon to tell, count half. " +
	"* marks a difference too large to be chance, and – a pair that could not be tested."

// Matrix folds the verdicts on the best strategies into a table, in the order of their ranks.
func (r Ranking) Matrix() Table {
	t := Table{Names: 2}
	if len(r.places) < 2 {
		return t
	}
	places := r.places[:min(len(r.places), matrixSize)]
	t.Header = []string{"", "Strategy"}
	for i, p := range places {
		letter := string(rune('A' + i))
		row, notes := []string{letter, p.Label}, []Note{{}, {}}
		for _, q := range places {
			cell, note := r.pairing(p, q)
			row, notes = append(row, cell), append(notes, note)
		}
		t.Header, t.Rows, t.Notes = append(t.Header, letter), append(t.Rows, row), append(t.Notes, notes)
	}
	return t
}

func (r Ranking) pairing(p, q place) (string, Note) {
	v, compared := r.verdicts[[2]int{p.Index, q.Index}]
	if !compared {
		return "", Note{}
	}
	chance, lead, mark := v.Chance, 1, "*"
	if v.Leader.Index != p.Index {
		chance, lead = 1-chance, -1
	}
	if !v.Decided() {
		lead, mark = 0, ""
	}
	cell := absent
	if v.Tested() {
		cell = fmt.Sprintf("%s%.0f%%", mark, 100*chance)
	}
	return cell, Note{v.String(), lead}
}
