package cli

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"fixpoint/app/internal/headless/grading"
	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/technique"
)

const unrated = "not rated"

type rater struct {
	logicFlags
	steps bool
	rater grading.Rater
}

func newRateCommand() *cobra.Command {
	var r rater
	cmd := &cobra.Command{
		Use:   "rate FILE|-",
		Short: "Say how hard a puzzle is for a person, and which techniques it takes",
		Long: "Rate solves each puzzle from its givens as a person does, always by the easiest\n" +
			"technique that has a step. The rating is that of the hardest step, on the scale of\n" +
			"Sudoku Explainer. Only a puzzle with exactly one solution has one. The exit status\n" +
			"is 0 if all are rated, 1 if one is not, and 2 for bad usage or input.\n\n" + gradeTable(),
		Example: "  fixpoint rate puzzle.txt --steps\n" +
			"  fixpoint rate collection.txt --timeout 5s --json",
		Args: cobra.ExactArgs(1),
		RunE: r.run,
	}
	r.register(cmd)
	cmd.Flags().BoolVar(&r.steps, "steps", false, "also list the steps")
	return cmd
}

func gradeTable() string {
	lines := []string{"Grades:"}
	for _, g := range technique.Grades() {
		lines = append(lines, fmt.Sprintf("  %-9s %-12s %s", g, g.Ratings(), g.About()))
	}
	return strings.Join(lines, "\n")
}

func (r *rater) run(cmd *cobra.Command, args []string) error {
	var outcomes []string
	for _, g := range technique.Grades() {
		outcomes = append(outcomes, string(g))
	}
	r.rater.Limits = r.limits()
	return r.answerEach(cmd, args[0], append(outcomes, unrated), r.answer)
}

func (r *rater) answer(ctx context.Context, t task) reply {
	result := r.rater.Rate(ctx, t.Puzzle, t.Symbols)
	answer := reply{outcome: unrated, found: result.Rated(), err: result.Err}
	if result.Rated() {
		answer.outcome = string(result.Rating.Grade())
	}
	switch {
	case result.Err != nil:
	case r.asJSON:
		answer.output, answer.err = jsonOutput(r.object(result))
	default:
		answer.output = textOutput(t, r.lines(result, t.alone))
	}
	return answer
}

type ratingObject struct {
	Rating     technique.Rating `json:"rating,omitempty"`
	Grade      technique.Grade  `json:"grade,omitempty"`
	Ending     grading.Ending   `json:"ending"`
	Reason     string           `json:"reason"`
	Verdict    solver.Verdict   `json:"verdict"`
	Techniques []technique.Use  `json:"techniques"`
	Work       int64            `json:"work"`
	Steps      []technique.Step `json:"steps,omitzero"`
}

func (r *rater) object(result grading.Result) ratingObject {
	o := ratingObject{
		Ending: result.Ending, Reason: result.Reason(), Verdict: result.Verdict,
		Techniques: orEmpty(result.Path.Uses()), Work: result.Path.Work,
	}
	if result.Rated() {
		o.Rating, o.Grade = result.Rating, result.Rating.Grade()
	}
	if r.steps {
		o.Steps = stepObjects(result.Path.Steps)
	}
	return o
}

// lines keeps to one for a puzzle of a collection, unless the steps are wanted.
func (r *rater) lines(result grading.Result, alone bool) (lines []string) {
	switch {
	case !result.Rated():
		lines = append(lines, unrated+": "+result.Reason())
	case alone:
		lines = append(lines, fmt.Sprintf("%s %s, in %s", result.Rating, result.Rating.Grade(), words.GroupedCount(len(result.Path.Steps), "step")))
	default:
		lines = append(lines, fmt.Sprintf("%s %s: %s", result.Rating, result.Rating.Grade(), result.Techniques()))
	}
	if alone {
		lines = append(lines, useLines(result.Path.Uses())...)
		lines = append(lines, adviceOn(result.Ending)...)
	}
	if r.steps {
		lines = append(lines, numberedStepLines(result.Path.Steps)...)
	}
	return lines
}

func useLines(uses []technique.Use) (lines []string) {
	width := 0
	for _, use := range uses {
		width = max(width, len(use.Technique.Title()))
	}
	for _, use := range uses {
		lines = append(lines, fmt.Sprintf("%4s  %-*s  %s", use.Rating, width, use.Technique.Title(), words.GroupedCount(use.Steps, "step")))
	}
	return lines
}

func adviceOn(ending grading.Ending) []string {
	switch ending {
	case grading.Undecided, grading.Unfinished:
		return []string{"to go on, run it again with more time, such as --timeout 10m"}
	case grading.Several, grading.NoSolution:
		return []string{seeCheck}
	}
	return nil
}
