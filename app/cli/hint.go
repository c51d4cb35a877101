package cli

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"fixpoint/app/internal/headless/grading"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
)

type hinter struct {
	logicFlags
	options  sudoku.HintOptions
	compiler sudoku.Compiler
}

func newHintCommand() *cobra.Command {
	var h hinter
	cmd := &cobra.Command{
		Use:   "hint FILE|-",
		Short: "Give the next step that a person could take, or point out mistakes",
		Long: "Hint gives the easiest step from a player's entries and centre marks, which a session\n" +
			"or a JSON object holds, or else from the givens. Mistakes come first: while an entry\n" +
			"is wrong, or marks lack the right value, it names those cells and gives no step. The\n" +
			"exit status is 0 if each puzzle has a step, 1 if one has none, and 2 for bad usage or input.",
		Example: "  fixpoint hint game.fixpoint\n" +
			"  fixpoint hint position.json --all --technique x-wing --json",
		Args: cobra.ExactArgs(1),
		RunE: h.run,
	}
	h.register(cmd)
	var names []string
	for _, name := range technique.Names() {
		names = append(names, string(name))
	}
	cmd.Flags().BoolVar(&h.options.All, "all", false, "list every step, and not just the easiest")
	cmd.Flags().StringVar((*string)(&h.options.Technique), "technique", "", "use only the technique of this `NAME`: "+strings.Join(names, ", "))
	_ = cmd.RegisterFlagCompletionFunc("technique", cobra.FixedCompletions(names, cobra.ShellCompDirectiveNoFileComp)) // the flag exists
	return cmd
}

func (h *hinter) run(cmd *cobra.Command, args []string) error {
	if cmd.Flags().Changed("technique") {
		h.options.Technique = techniqueNamed(string(h.options.Technique))
		if err := h.options.Technique.Validate(); err != nil {
			return fmt.Errorf("--technique: %w", err)
		}
	}
	return h.answerEach(cmd, args[0], []string{withStep, withMistakes, withNoStep}, h.answer)
}

// techniqueNamed also takes a title, such as "Naked pair", as the steps show those.
func techniqueNamed(text string) technique.Name {
	for _, name := range technique.Names() {
		if strings.EqualFold(text, string(name)) || strings.EqualFold(text, name.Title()) {
			return name
		}
	}
	return technique.Name(text)
}

func (h *hinter) answer(ctx context.Context, t task) reply {
	a, err := h.advise(ctx, t)
	if err != nil {
		return reply{err: err}
	}
	answer := reply{outcome: a.outcome(), found: len(a.Steps) > 0}
	if h.asJSON {
		answer.output, answer.err = jsonOutput(a.object())
	} else {
		answer.output = textOutput(t, a.lines())
	}
	return answer
}

func (h *hinter) advise(ctx context.Context, t task) (advice, error) {
	config := grading.Config(h.limits(), t.Puzzle, t.Symbols)
	judging := config
	if h.timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, h.timeout)
		defer cancel()
		judging.Timeout = max(h.timeout/2, 1) // there may be steps even without a verdict
	}
	f, err := h.compiler.Judge(ctx, t.Puzzle, judging)
	if err != nil {
		return advice{}, err
	}
	a := advice{puzzle: t.Puzzle, attempt: t.Attempt(), options: h.options, verdict: f.Verdict}
	a.Hint, err = f.Hint(ctx, a.attempt, h.options, config)
	return a, err
}
