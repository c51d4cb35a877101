package cli

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"fixpoint/app/internal/headless/batch"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
	"fixpoint/storage/formats"
)

var variants = append([]string{"classic", "x", "jigsaw", "killer", "latin"}, asStrings(sudoku.Variants())...)

// recipeFlags say what to generate.
type recipeFlags struct {
	size, givens                             int
	box, variant, symmetry, difficulty, keep string
	grade, rating, technique                 string
	seed                                     uint64
}

func (f *recipeFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.IntVar(&f.size, "size", 9, "the side of the grid, `N` from 4 to 100")
	flags.StringVar(&f.box, "box", "", "the shape of a box, as `RxC` (default the squarest)")
	flags.IntVar(&f.givens, "givens", 0, "exactly `N` givens (default as few as the puzzle can do with)")
	flags.StringVar(&f.keep, "keep", "", "make a benchmark instance: keep this `PERCENT` of a random full grid")
	flags.Uint64Var(&f.seed, "seed", 0, "the seed, which repeats the result (default one is drawn)")
	choice := func(value *string, name, initial, help string, choices []string) {
		flags.StringVar(value, name, initial, help+strings.Join(choices, ", "))
		_ = cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp)) // the flag exists
	}
	choice(&f.variant, "variant", "classic", "one, or several with commas between, of: ", variants)
	choice(&f.symmetry, "symmetry", string(sudoku.NoSymmetry), "the pattern of the givens: ", asStrings(sudoku.Symmetries()))
	choice(&f.difficulty, "difficulty", "any", "the reasoning needed: any, ", asStrings(sudoku.Difficulties()))
	choice(&f.grade, "grade", "", "one, or several with commas between, of: ", asStrings(technique.Grades()))
	flags.StringVar(&f.rating, "rating", "", "the `RANGE` of the rating, such as 2.6-3.4, 4.2 or 7.6+")
	choice(&f.technique, "technique", "", "a technique that the puzzle must need: ", asStrings(technique.Names()))
}

func asStrings[T ~string](values []T) []string {
	texts := make([]string, len(values))
	for i, value := range values {
		texts[i] = string(value)
	}
	return texts
}

func (f *recipeFlags) recipe(cmd *cobra.Command) (r sudoku.Recipe, err error) {
	r = sudoku.Recipe{Symmetry: sudoku.Symmetry(strings.ToLower(f.symmetry)), Givens: f.givens, Seed: f.seed}
	if difficulty := strings.ToLower(f.difficulty); difficulty != "any" {
		r.Difficulty = sudoku.Difficulty(difficulty)
	}
	if r.Technique = technique.Name(strings.ToLower(f.technique)); cmd.Flags().Changed("technique") {
		if err := r.Technique.Validate(); err != nil {
			return r, err
		}
	}
	if !cmd.Flags().Changed("seed") {
		r.Seed = solver.NewSeed()
	}
	var diagonals sudoku.Diagonals
	latin := false
	for variant := range strings.SplitSeq(strings.ReplaceAll(strings.ToLower(f.variant), "+", ","), ",") {
		switch name := strings.ReplaceAll(strings.TrimSpace(variant), "-", ""); name {
		case "classic":
		case "x":
			diagonals = sudoku.BothDiagonals
		case "jigsaw":
			r.Jigsaw = true
		case "killer":
			r.Killer = true
		case "latin":
			latin = true
		default:
			if !slices.Contains(variants, name) {
				return r, fmt.Errorf("there is no variant %q; --variant takes %s", variant, strings.Join(variants, ", "))
			}
			r.Variants = append(r.Variants, sudoku.Variant(name))
		}
	}
	if latin && r.Jigsaw {
		return r, errors.New("a Latin square has no regions, so --variant cannot be both latin and jigsaw")
	}
	r.Grid, err = f.grid(cmd, !latin && !r.Jigsaw)
	r.Grid.Diagonals = diagonals
	return r, err
}

// spread returns the ratings of each grade that --rating allows, or else those of --rating.
func (f *recipeFlags) spread(cmd *cobra.Command) (spread []technique.Range, err error) {
	allowed := technique.Range{Most: technique.MaxRating}
	if cmd.Flags().Changed("rating") {
		if allowed, err = batch.ParseRange(f.rating); err != nil {
			return nil, fmt.Errorf("--rating: %w", err)
		}
		if !cmd.Flags().Changed("grade") {
			return []technique.Range{allowed}, nil
		}
	}
	if !cmd.Flags().Changed("grade") {
		return nil, nil
	}
	for name := range strings.SplitSeq(strings.ToLower(f.grade), ",") {
		grade := technique.Grade(strings.TrimSpace(name))
		if err := grade.Validate(); err != nil {
			return nil, err
		}
		r := grade.Ratings()
		if r.Least > allowed.Most || r.Most < allowed.Least {
			return nil, fmt.Errorf("--grade %s is rated %s, so it cannot have --rating %s", grade, r, allowed)
		}
		spread = append(spread, technique.Range{Least: max(r.Least, allowed.Least), Most: min(r.Most, allowed.Most)})
	}
	return spread, nil
}

// grid returns an empty grid of the size asked for, with boxes or without.
func (f *recipeFlags) grid(cmd *cobra.Command, boxed bool) (sudoku.Puzzle, error) {
	side := f.size
	var shape formats.Options
	if f.box != "" {
		var err error
		if shape, err = formats.ParseBox(f.box); err != nil {
			return sudoku.Puzzle{}, fmt.Errorf("--box: %w", err)
		}
	}
	cells := shape.Box.Rows * shape.Box.Columns
	if cells > 0 && !cmd.Flags().Changed("size") {
		side = cells
	}
	switch {
	case side < sudoku.MinSide || side > sudoku.MaxSide:
		return sudoku.Puzzle{}, fmt.Errorf("--size must be from %d to %d, not %d", sudoku.MinSide, sudoku.MaxSide, side)
	case cells > 0 && !boxed:
		return sudoku.Puzzle{}, errors.New("a jigsaw or Latin square has no boxes, so --box does not apply")
	case cells > 0 && cells != side:
		return sudoku.Puzzle{}, fmt.Errorf("%s boxes do not tile a grid of side %d", shape.Box, side)
	case cells > 0:
		return sudoku.New(shape.Box), nil
	case !boxed || shape.Latin:
		return sudoku.NewLatin(side), nil
	case len(sudoku.Boxes(side)) == 0:
		return sudoku.Puzzle{}, fmt.Errorf("%d is prime, so no boxes tile such a grid: add jigsaw or latin to --variant", side)
	}
	return sudoku.New(sudoku.Boxes(side)[0]), nil
}

// share reads --keep, as a share from 0 to 1.
func (f *recipeFlags) share(cmd *cobra.Command) (float64, error) {
	for _, other := range []string{"givens", "symmetry", "difficulty", "grade", "rating", "technique"} {
		if cmd.Flags().Changed(other) {
			return 0, fmt.Errorf("--keep keeps cells at random, so --%s does not apply", other)
		}
	}
	percent, err := strconv.ParseFloat(strings.TrimSuffix(f.keep, "%"), 64)
	if err != nil {
		return 0, fmt.Errorf("--keep is a percentage such as 40%%, not %q", f.keep)
	}
	if percent > 0 && percent < 1 && !strings.HasSuffix(f.keep, "%") {
		return 0, fmt.Errorf("--keep is a percentage: write %.4g%% or %s%%, whichever you mean", 100*percent, f.keep)
	}
	return percent / 100, nil
}
