package cli

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"fixpoint/app/internal/headless/batch"
	"fixpoint/app/internal/headless/export"
	"fixpoint/internal/words"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
	"fixpoint/storage/formats"
)

type generator struct {
	recipeFlags
	to             outputFlags
	count, threads int
	asJSON         bool

	out      *output
	progress *progressLine
	made     int
}

func newGenerateCommand() *cobra.Command {
	var g generator
	cmd := &cobra.Command{
		Use:   "generate --size N",
		Short: "Make puzzles with exactly one solution, or benchmark instances",
		Long: "Generate makes different puzzles, each with exactly one solution. An easy one needs\n" +
			"only singles, a medium one the full all-different, and a hard one splitting. A grade,\n" +
			"a rating or a technique asks instead for what a person needs, as rate reports it. A puzzle\n" +
			"with variants such as thermometer or kropki needs each of them. Ctrl-C keeps those\n" +
			"made so far. The exit status is 1 if the request could not be met.",
		Example: "  fixpoint generate --size 9 --symmetry half-turn --difficulty medium\n" +
			"  fixpoint generate --grade gentle,moderate,tough --count 12 -o week.pdf --booklet --title \"Week 12\"\n" +
			"  fixpoint generate --technique swordfish --rating 3.8-4.5\n" +
			"  fixpoint generate --size 9 --variant x,killer --count 6 -o killers.pdf --content both --per-page 2\n" +
			"  fixpoint generate --variant thermometer,arrow,antiking -o puzzle.png\n" +
			"  fixpoint generate --size 49 --keep 45% --seed 1 -o instance.txt",
		Args: cobra.NoArgs,
		RunE: g.run,
	}
	g.register(cmd)
	g.to.register(cmd, export.Puzzle)
	cmd.Flags().IntVar(&g.count, "count", 1, "make `N` puzzles, shared among the grades; by default one of each")
	cmd.Flags().IntVar(&g.threads, "threads", 0, "puzzles to make at once, which changes none of them (default all cores)")
	cmd.Flags().BoolVar(&g.asJSON, "json", false, "print one JSON object a line")
	return cmd
}

func (g *generator) run(cmd *cobra.Command, _ []string) error {
	b, err := g.plan(cmd)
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
	b.OnProgress = func(p batch.Progress) {
		g.progress.show(func() string { return fmt.Sprintf("%d of %d made: %.0f%%", p.Made, b.Count, 100*p.Done) })
	}
	err = b.Run(ctx, func(c sudoku.Creation) error { return g.deliver(cmd, c) })
	g.progress.clear()

	_, unmet := errors.AsType[*sudoku.UnmetError](err)
	switch {
	case err == nil:
		if !cmd.Flags().Changed("seed") {
			cmd.PrintErrf("fixpoint: --seed %d makes the same again\n", b.Recipe.Seed)
		}
		return g.out.commit()
	case ctx.Err() != nil:
		cmd.PrintErrf("fixpoint: stopped after %d of %d, with seed %d\n", g.made, b.Count, b.Recipe.Seed)
	case unmet:
		cmd.PrintErrf("fixpoint: %v (seed %d)\n", err, b.Recipe.Seed)
	default:
		return err
	}
	return cmp.Or(g.out.commit(), errNotSolved)
}

func (g *generator) plan(cmd *cobra.Command) (b batch.Batch, err error) {
	switch {
	case g.count < 1:
		return b, fmt.Errorf("--count must be at least 1, not %d", g.count)
	case g.threads < 0:
		return b, fmt.Errorf("--threads must not be negative, and is %d", g.threads)
	}
	if cmd.Flags().Changed("keep") {
		share, err := g.share(cmd)
		if err != nil {
			return b, err
		}
		b.Generate = func(ctx context.Context, r sudoku.Recipe) (sudoku.Creation, error) {
			return sudoku.Instance(ctx, r, share)
		}
	}
	if b.Spread, err = g.spread(cmd); err != nil {
		return b, err
	}
	if !cmd.Flags().Changed("count") {
		g.count = max(1, len(b.Spread))
	}
	b.Count, b.Threads = g.count, g.threads
	b.Recipe, err = g.recipe(cmd)
	return b, cmp.Or(err, b.Validate())
}

func (g *generator) deliver(cmd *cobra.Command, c sudoku.Creation) error {
	sheet := storage.Sheet{Puzzle: c.Puzzle, Solution: c.Solution}
	if g.out.isSession() && !cmd.Flags().Changed("content") {
		sheet.Solution = nil // or the session would open solved
	}
	if err := g.out.add(sheet); err != nil {
		return err
	}
	g.made++
	entry, stdout := formats.Entry{Puzzle: c.Puzzle}, cmd.OutOrStdout()
	if g.to.path == "" {
		g.progress.clear()
	}
	var err error
	switch {
	case g.to.path == "-":
	case g.asJSON:
		err = printCreation(stdout, c)
	case g.to.path == "":
		_, err = fmt.Fprintln(stdout, formats.Text(entry))
	}
	if !g.asJSON && (g.to.path == "" || g.count == 1) {
		g.progress.clear()
		cmd.PrintErrln("fixpoint:", describeCreation(c))
	}
	return err
}

// printCreation prints the puzzle's JSON object, with any rating at its end.
func printCreation(w io.Writer, c sudoku.Creation) error {
	object, err := json.Marshal(formats.Entry{Puzzle: c.Puzzle})
	if err != nil {
		return err
	}
	if c.Rating > 0 {
		object = fmt.Appendf(object[:len(object)-1], `,"rating":%s,"grade":%q}`, c.Rating, c.Rating.Grade())
	}
	_, err = fmt.Fprintf(w, "%s\n", object)
	return err
}

func describeCreation(c sudoku.Creation) string {
	givens := slices.DeleteFunc(slices.Clone(c.Puzzle.Givens), func(value int) bool { return value == 0 })
	text := words.Count(len(givens), "given")
	level := string(c.Difficulty)
	if c.Rating > 0 {
		level = fmt.Sprintf("%s (%s)", c.Rating.Grade(), c.Rating)
	}
	switch {
	case c.Difficulty == sudoku.AnyDifficulty:
		return text + ", and at least one solution"
	case c.Minimal:
		return fmt.Sprintf("%s, minimal, %s", text, level)
	}
	return fmt.Sprintf("%s, not known to be minimal, %s", text, level)
}
