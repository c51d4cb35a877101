package cli

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/spf13/cobra"

	"fixpoint/app/internal/headless/export"
	"fixpoint/internal/words"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
	"fixpoint/storage/formats"
)

// mostRepeats is how many puzzles in a row may be ones already made, before a
// small grid is taken to have no more.
const mostRepeats = 1000

type generator struct {
	recipeFlags
	to     outputFlags
	count  int
	asJSON bool

	make     func(context.Context, sudoku.Recipe) (sudoku.Creation, error)
	out      *output
	progress *progressLine
	made     map[[sha256.Size]byte]bool
}

func newGenerateCommand() *cobra.Command {
	g := generator{make: sudoku.Generate, made: map[[sha256.Size]byte]bool{}}
	cmd := &cobra.Command{
		Use:   "generate --size N",
		Short: "Make puzzles with exactly one solution, or benchmark instances",
		Long: "Generate makes different puzzles, each with exactly one solution. An easy one needs\n" +
			"only singles, a medium one the full all-different, and a hard one splitting. A puzzle\n" +
			"with variants such as thermometer or kropki needs each of them. Ctrl-C keeps those\n" +
			"made so far. The exit status is 1 if the request could not be met.",
		Example: "  fixpoint generate --size 9 --symmetry half-turn --difficulty medium\n" +
			"  fixpoint generate --size 9 --variant x,killer --count 6 -o killers.pdf --content both --per-page 2\n" +
			"  fixpoint generate --variant thermometer,arrow,antiking -o puzzle.png\n" +
			"  fixpoint generate --size 49 --keep 45% --seed 1 -o instance.txt",
		Args: cobra.NoArgs,
		RunE: g.run,
	}
	g.register(cmd)
	g.to.register(cmd, export.Puzzle)
	cmd.Flags().IntVar(&g.count, "count", 1, "make `N` puzzles")
	cmd.Flags().BoolVar(&g.asJSON, "json", false, "print one JSON object a line")
	return cmd
}

func (g *generator) run(cmd *cobra.Command, _ []string) error {
	recipe, err := g.plan(cmd)
	if err != nil {
		return err
	}
	if g.out, err = g.to.open(cmd); err != nil {
		return err
	}
	defer g.out.abort()
	ctx, stop := interruptible(cmd)
	defer stop()
	g.progress = newProgressLine(cmd.ErrOrStderr())
	err = g.makeAll(ctx, cmd, recipe)
	g.progress.clear()

	_, unmet := errors.AsType[*sudoku.UnmetError](err)
	switch {
	case err == nil:
		if !cmd.Flags().Changed("seed") {
			cmd.PrintErrf("fixpoint: --seed %d makes the same again\n", recipe.Seed)
		}
		return g.out.commit()
	case ctx.Err() != nil:
		cmd.PrintErrf("fixpoint: stopped after %d of %d, with seed %d\n", len(g.made), g.count, recipe.Seed)
	case unmet:
		cmd.PrintErrf("fixpoint: %v (seed %d)\n", err, recipe.Seed)
	default:
		return err
	}
	return cmp.Or(g.out.commit(), errNotSolved)
}

func (g *generator) plan(cmd *cobra.Command) (sudoku.Recipe, error) {
	if g.count < 1 {
		return sudoku.Recipe{}, fmt.Errorf("--count must be at least 1, not %d", g.count)
	}
	if cmd.Flags().Changed("keep") {
		share, err := g.share(cmd)
		if err != nil {
			return sudoku.Recipe{}, err
		}
		g.make = func(ctx context.Context, r sudoku.Recipe) (sudoku.Creation, error) {
			return sudoku.Instance(ctx, r, share)
		}
	}
	return g.recipe(cmd)
}

// makeAll makes the first puzzle from the seed itself, as the window does, and
// draws the seeds of the others from it.
func (g *generator) makeAll(ctx context.Context, cmd *cobra.Command, r sudoku.Recipe) error {
	seeds := rand.NewPCG(r.Seed, 1)
	r.Progress = func(done float64) {
		g.progress.show(func() string { return fmt.Sprintf("puzzle %d of %d: %.0f%%", len(g.made)+1, g.count, 100*done) })
	}
	for repeats := 0; len(g.made) < g.count; r.Seed = seeds.Uint64() {
		c, err := g.make(ctx, r)
		if err != nil {
			return err
		}
		if key := sha256.Sum256(fmt.Append(nil, c.Puzzle)); !g.made[key] {
			g.made[key], repeats = true, 0
			err = g.deliver(cmd, c)
		} else if repeats++; repeats == mostRepeats {
			err = &sudoku.UnmetError{Reason: fmt.Sprintf("found only %s of this kind", words.Count(len(g.made), "puzzle"))}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (g *generator) deliver(cmd *cobra.Command, c sudoku.Creation) error {
	sheet := storage.Sheet{Puzzle: c.Puzzle, Solution: c.Solution}
	if g.out.isSession() && !cmd.Flags().Changed("content") {
		sheet.Solution = nil // or the session would open solved
	}
	if err := g.out.add(sheet); err != nil {
		return err
	}
	entry, stdout := formats.Entry{Puzzle: c.Puzzle}, cmd.OutOrStdout()
	if g.to.path == "" {
		g.progress.clear()
	}
	var err error
	switch {
	case g.to.path == "-":
	case g.asJSON:
		err = json.NewEncoder(stdout).Encode(entry)
	case g.to.path == "":
		_, err = fmt.Fprintln(stdout, formats.Text(entry))
	}
	if !g.asJSON && (g.to.path == "" || g.count == 1) {
		g.progress.clear()
		cmd.PrintErrln("fixpoint:", describeCreation(c))
	}
	return err
}

func describeCreation(c sudoku.Creation) string {
	givens := slices.DeleteFunc(slices.Clone(c.Puzzle.Givens), func(value int) bool { return value == 0 })
	text := words.Count(len(givens), "given")
	switch {
	case c.Difficulty == sudoku.AnyDifficulty:
		return text + ", and at least one solution"
	case c.Minimal:
		return fmt.Sprintf("%s, minimal, %s", text, c.Difficulty)
	}
	return fmt.Sprintf("%s, not known to be minimal, %s", text, c.Difficulty)
}
