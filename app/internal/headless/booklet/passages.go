package booklet

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"fixpoint/app/internal/headless/paged"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
	"fixpoint/storage"
	"fixpoint/widgets/render"
)

// A passage of a walkthrough is a run of easy steps, or one hard step with its picture.
type passage struct {
	// first is the number of the first step.
	first   int
	steps   []technique.Step
	picture *render.Grid
}

// mostPictureCells bounds the pictures of a large grid, whose later steps then have only words.
const mostPictureCells = paged.MaxCells / 4

func isSingle(step technique.Step) bool {
	return step.Technique == technique.HiddenSingle || step.Technique == technique.NakedSingle
}

// isHard says that a step needs a picture. What one clue rules out by itself does not.
func isHard(step technique.Step) bool {
	return !isSingle(step) && (step.Technique != technique.Clue || len(step.Proof) > 0)
}

// passagesOf replays the steps of a puzzle that has been judged.
func passagesOf(ctx context.Context, sheet storage.Sheet, f sudoku.Finding, steps []technique.Step) (passages []passage, err error) {
	p := sheet.Puzzle
	position := sudoku.Attempt{Entries: make([]int, len(p.Givens))}
	var struck []technique.Candidate
	pictureCells := 0
	for i, step := range steps {
		switch last := len(passages) - 1; {
		case isHard(step) && pictureCells < mostPictureCells:
			// A hint's candidates are the marks that the entries leave. It need find no step.
			hint, err := f.Hint(ctx, position, sudoku.HintOptions{}, solver.Config{MaxWork: 1})
			if err = cmp.Or(err, ctx.Err()); err != nil {
				return nil, err
			}
			for _, c := range struck {
				hint.Candidates[c.Cell] = slices.DeleteFunc(hint.Candidates[c.Cell], func(value int) bool { return value == c.Value })
			}
			picture := render.StepGrid(p, position.Entries, hint.Candidates, step, alphabetOf(sheet))
			passages, pictureCells = append(passages, passage{i + 1, steps[i : i+1], &picture}), pictureCells+sheet.Cells()
		case last >= 0 && passages[last].picture == nil:
			passages[last].steps = steps[passages[last].first-1 : i+1]
		default:
			passages = append(passages, passage{first: i + 1, steps: steps[i : i+1]})
		}
		struck = append(struck, step.Eliminations...)
		for _, c := range step.Placements {
			position.Entries[c.Cell] = c.Value
		}
	}
	return passages, nil
}

func (g passage) add(d *paged.Document, p puzzle) {
	if g.picture != nil {
		step := g.steps[0]
		text := []paragraph{{fmt.Sprintf("Step %d: %s (%s)", g.first, step.Technique.Title(), step.Rating), paged.Bold(11)}}
		addFigure(d, p, *g.picture, append(text, argument(step)...))
		return
	}
	d.Need(3 * paged.Pitch(paged.Plain(textSize)))
	d.Paragraph(g.heading(), paged.Bold(textSize))
	for rest := g.steps; len(rest) > 0; {
		singles := slices.IndexFunc(rest, func(step technique.Step) bool { return !isSingle(step) })
		if singles < 0 {
			singles = len(rest)
		}
		text := []paragraph{{listSingles(p, rest[:singles]), paged.Plain(textSize)}}
		if singles == 0 {
			text = argument(rest[0])
		}
		for _, part := range text {
			d.Paragraph(part.text, part.style)
		}
		rest = rest[max(singles, 1):]
	}
	d.Skip(passageGap)
}

func (g passage) heading() string {
	if len(g.steps) == 1 {
		return fmt.Sprintf("Step %d: %s", g.first, g.steps[0].Technique.Title())
	}
	heading := fmt.Sprintf("Steps %d–%d", g.first, g.first+len(g.steps)-1)
	if slices.ContainsFunc(g.steps, func(step technique.Step) bool { return !isSingle(step) }) {
		return heading
	}
	return heading + ": Singles"
}

func argument(step technique.Step) []paragraph {
	text := []paragraph{{step.Text, paged.Plain(textSize)}}
	for _, line := range step.Proof {
		text = append(text, paragraph{line, paged.Quiet(textSize - 1)})
	}
	return text
}

// listSingles writes each without a space, so that no line ends inside one.
func listSingles(p puzzle, steps []technique.Step) string {
	var singles []string
	for _, step := range steps {
		for _, c := range step.Placements {
			single := p.CellName(c.Cell) + "=" + p.symbols.Format(c.Value)
			if step.Technique == technique.NakedSingle {
				single += "*"
			}
			singles = append(singles, single)
		}
	}
	return strings.Join(singles, ", ") + "."
}
