package booklet

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"fixpoint/app/internal/headless/grading"
	"fixpoint/app/internal/headless/paged"
	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
	"fixpoint/widgets/render"
)

// A Walkthrough is the way through one puzzle, as a person would solve it.
type Walkthrough struct {
	sheet    storage.Sheet
	result   grading.Result
	passages []passage
}

// NewWalkthrough solves a puzzle that has one solution. Where the techniques are not
// enough, it goes as far as they do.
func NewWalkthrough(ctx context.Context, sheet storage.Sheet) (*Walkthrough, error) {
	if sheet.Problem != "" {
		return nil, errors.New("only a Sudoku has a walkthrough")
	}
	config := grading.Config(solver.Config{}, sheet.Puzzle, alphabetOf(sheet))
	f, err := new(sudoku.Compiler).Judge(ctx, sheet.Puzzle, config)
	if err != nil {
		return nil, err
	}
	w := &Walkthrough{sheet: sheet, result: grading.RateFinding(ctx, f, config)}
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case w.result.Solution == nil, w.result.Ending == grading.Full, w.result.Err != nil:
		return nil, fmt.Errorf("this puzzle has no walkthrough. %s", strings.TrimSuffix(w.result.Reason(), "."))
	}
	w.passages, err = passagesOf(ctx, sheet, f, w.result.Path.Steps)
	return w, err
}

// Pages lays out the puzzle with what it takes, then the steps, and last the solution.
func (w *Walkthrough) Pages(paper render.Paper) *paged.Document {
	d := &paged.Document{Paper: paper}
	p, unprintable := printed(w.sheet)
	for _, part := range unprintable {
		d.Warn(paged.Unprintable(part))
	}
	d.Title = "Walkthrough: " + p.name()
	d.Footer = d.Title
	d.Paragraph("Walkthrough", paged.Quiet(11))
	d.Paragraph(p.name(), paged.Bold(20))
	d.Paragraph(byline(p.author), paged.Quiet(11))
	d.Skip(10)
	addFigure(d, p, p.grid(nil), w.summary())
	d.Heading("Rules", 12, 14)
	d.Paragraph(p.rules, paged.Plain(textSize))
	d.Skip(passageGap)
	d.Heading("Steps", 12, 60)
	w.addSteps(d, p)
	ending := []paragraph{{"Solution", paged.Bold(11)}}
	if !w.result.Rated() {
		d.Warn("the walkthrough stops short of the solution")
		ending = append(ending, paragraph{"The steps stop here. A search has found this solution, and proved that there is no other.", paged.Plain(textSize)})
	}
	addFigure(d, p, p.grid(w.result.Solution), ending)
	return d
}

// addSteps lists singles briefly, unless there is nothing harder: then they are what
// the reader has come to learn.
func (w *Walkthrough) addSteps(d *paged.Document, p puzzle) {
	if steps := w.result.Path.Steps; !slices.ContainsFunc(steps, isHard) {
		d.Paragraph(cellLegend, paged.Quiet(8))
		d.Skip(passageGap)
		for i, step := range steps {
			d.Paragraph(fmt.Sprintf("%d. %s", i+1, step.Text), paged.Plain(textSize))
		}
		d.Skip(passageGap)
		return
	}
	d.Paragraph(legend, paged.Quiet(8))
	d.Skip(passageGap)
	for _, passage := range w.passages {
		passage.add(d, p)
	}
}

const cellLegend = "r2c5 is the cell in row 2 and column 5."

const legend = cellLegend + " A single is hidden, the one place left for its value in a row, column or other unit; " +
	"or, if marked *, naked, the one value left for its cell. A picture shows the grid as its step finds it. " +
	"Candidates in rings and squares make the pattern, struck ones go, and a value on a dark disc is placed. " +
	"A solid arrow says “if not this, then that”, and a dashed one “if this, then not that”."

// summary has the grade and the techniques, the hardest first.
func (w *Walkthrough) summary() []paragraph {
	text := []paragraph{{w.result.Label(), paged.Bold(14)}}
	about := w.result.Reason()
	if w.result.Rated() {
		about = fmt.Sprintf("It takes %s. The rating is that of the hardest, on the scale of Sudoku Explainer.", words.GroupedCount(len(w.result.Path.Steps), "step"))
	}
	text = append(text, paragraph{about, paged.Quiet(textSize)})
	var uses []string
	for _, use := range w.result.Path.Uses() {
		uses = append(uses, fmt.Sprintf("%s (%s): %s", use.Technique.Title(), use.Rating, words.GroupedCount(use.Steps, "step")))
	}
	if uses != nil {
		text = append(text, paragraph{"Techniques", paged.Bold(textSize)}, paragraph{strings.Join(uses, "\n"), paged.Plain(textSize)})
	}
	return text
}
