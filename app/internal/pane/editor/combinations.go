package editor

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/ui/job"
	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/widgets/render"
)

// The list has room for about listedValues, shared by at most listedClues.
const listedValues, listedClues = 90, 3

// A combinationList shows how the selected clue can still be met, or each clue on
// the cursor's cell.
type combinationList struct {
	job.Task
	*widget.Label
	on bool
	// grid is the picture on show, whose values and candidates the list goes by.
	grid render.Grid
	// listed are the clues that the list is of, for that grid.
	listed []int
}

// follow goes by another picture. A cell that may have more true candidates than
// it shows is not held to them.
func (l *combinationList) follow(grid render.Grid, found *candidateTable) {
	if found != nil && !found.complete {
		grid.Cells = slices.Clone(grid.Cells)
		for cell, candidates := range found.cells {
			if candidates.undecided {
				grid.Cells[cell].Candidates = render.Values{}
			}
		}
	}
	l.grid, l.listed = grid, nil
}

func newCombinationList() *combinationList {
	l := &combinationList{Label: control.Hint(""), on: true}
	l.Importance, l.Hidden = widget.MediumImportance, true
	return l
}

// cluesToList lists those whose combinations are wanted, as indexes into AllRules.
func (e *Editor) cluesToList() (clues []int) {
	if !e.combinations.on || e.view == Solve || !e.hasPuzzle() || e.judge.err != nil || e.play.Paused() || e.play.Explaining() {
		return nil
	}
	selected, isSelected := e.grid.SelectedRule()
	for i, r := range e.combinations.grid.Puzzle.AllRules() {
		if sudoku.HasCombinations(r.Kind) && (isSelected && i == selected || !isSelected && slices.Contains(r.Cells, e.grid.CursorCell())) {
			clues = append(clues, i)
		}
	}
	return clues
}

// showCombinations brings the list up to date. The old one stays until then.
func (e *Editor) showCombinations() {
	l, clues := e.combinations, e.cluesToList()
	show := func(text string, _ error) {
		showText(l.Label, text)
		e.column.fit()
	}
	if len(clues) > 0 && slices.Equal(clues, l.listed) {
		return
	}
	if l.listed = clues; len(clues) == 0 {
		l.Drop()
		show("", nil)
		return
	}
	grid := l.grid
	job.Start(&l.Task, func(ctx context.Context) (string, error) { return describeCombinations(ctx, grid, clues), nil }, show)
}

func describeCombinations(ctx context.Context, grid render.Grid, clues []int) string {
	p, shown := grid.Puzzle, clues[:min(len(clues), listedClues)]
	all, names, candidates := p.AllRules(), p.RuleNames(), candidatesOnShow(grid)
	var lines []string
	for _, i := range shown {
		if ctx.Err() == nil {
			limit := max(listedValues/len(shown)/len(all[i].Cells), 1)
			if all[i].Kind == rule.Cage {
				limit = max(limit, mostCageCombinations)
			}
			combinations, complete := p.Combinations(all[i], candidates, limit)
			slices.SortFunc(combinations, slices.Compare)
			lines = append(lines, combinationWords(all[i], names[i], combinations, complete, grid))
		}
	}
	if more := len(clues) - len(shown); more > 0 {
		lines = append(lines, fmt.Sprintf("This cell is on %s. Select one to see its combinations.", words.Count(more, "more clue")))
	}
	return strings.Join(lines, "\n")
}

// mostCageCombinations is the most that a 9×9's cage with a sum can have.
const mostCageCombinations = 12

// candidatesOnShow gives a cell's value, or else those that none of its units has,
// and that are among its pencil marks and its candidates if it shows any.
func candidatesOnShow(grid render.Grid) func(cell int) []int {
	p := grid.Puzzle
	p.Givens = make([]int, len(grid.Cells))
	for cell, c := range grid.Cells {
		p.Givens[cell] = c.Value
	}
	plain := unseen(p)
	return func(cell int) []int {
		c, none := grid.Cells[cell], render.Values{}
		if c.Value != 0 {
			return []int{c.Value}
		}
		return slices.DeleteFunc(slices.Clone(plain[cell]), func(value int) bool {
			return c.Marks != none && !c.Marks.Has(value) || c.Candidates != none && !c.Candidates.Has(value)
		})
	}
}

func combinationWords(r rule.Rule, name string, combinations [][]int, complete bool, grid render.Grid) string {
	symbols, separator := grid.Alphabet(), ""
	if len([]rune(symbols.Format(grid.Puzzle.Side))) > 1 {
		separator = "·"
	}
	var listed []string
	for _, values := range combinations {
		var written []string
		for _, value := range values {
			written = append(written, symbols.Format(value))
		}
		if r.Kind == rule.Arrow {
			listed = append(listed, strings.Join(written[:r.Number], separator)+"="+strings.Join(written[r.Number:], "+"))
		} else {
			listed = append(listed, strings.Join(written, separator))
		}
	}
	name, count := strings.TrimSuffix(control.Sentence(name), "."), words.Count(len(listed), "combination")
	if r.Kind.Shape() == rule.Line && r.Kind != rule.Thermometer && r.Kind != rule.SlowThermometer {
		count += ", order aside"
	}
	switch {
	case len(listed) == 0 && complete:
		return name + " has no combination left."
	case len(listed) == 0:
		return name + " is too large for its combinations to be listed."
	case complete:
		return fmt.Sprintf("%s has %s:\n%s", name, count, strings.Join(listed, "  "))
	}
	return fmt.Sprintf("%s has at least %s:\n%s  … (cut short)", name, count, strings.Join(listed, "  "))
}
