package generate

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"fixpoint/app/internal/headless/batch"
	"fixpoint/internal/words"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

// An order is what the generator is asked for.
type order struct {
	batch.Batch
	symbols sudoku.Symbols
	// author and text are those of the setter's own rules, if they are kept.
	author, text string
	// percent is the share of cells that a benchmark instance keeps, or -1.
	percent int
	to      Destination
}

// A delivery is what came of an order.
type delivery struct {
	sheets []storage.Sheet
	// name says what they are and how to make them again. A single puzzle has it
	// as its title, while a collection's are left untitled, as a booklet numbers them.
	name string
}

// fill makes the sheets. With an error, it returns those that were made.
func (o order) fill(ctx context.Context, progress func(batch.Progress)) (d delivery, err error) {
	if o.OnProgress = progress; o.percent >= 0 {
		o.Generate = func(ctx context.Context, r sudoku.Recipe) (sudoku.Creation, error) {
			return sudoku.Instance(ctx, r, float64(o.percent)/100)
		}
	}
	var levels []string
	err = o.Run(ctx, func(c sudoku.Creation) error {
		d.sheets = append(d.sheets, storage.Sheet{Puzzle: c.Puzzle, Symbols: o.symbols, Author: o.author, Text: o.text})
		// A difficulty that was not asked for would only quarrel with the grade on show.
		level := string(o.Recipe.Difficulty)
		if c.Rating > 0 {
			level = string(c.Rating.Grade())
		}
		levels = append(levels, level)
		return nil
	})
	if len(d.sheets) > 0 {
		d.name = o.name(levels)
	}
	if len(d.sheets) == 1 {
		d.sheets[0].Title = d.name
	}
	return d, err
}

// report says what was made, and whether that is all that was asked for.
func (o order) report(d delivery) string {
	switch made := len(d.sheets); {
	case made < o.Count:
		return fmt.Sprintf("Stopped at %s of %s: %s", words.Grouped(made), words.Grouped(o.Count), d.name)
	case made > 1:
		return fmt.Sprintf("Generated %s: %s", words.Grouped(made), d.name)
	}
	return "Generated: " + d.name
}

// name describes the puzzles that were made, given the grade or difficulty of
// each, which may be empty.
func (o order) name(levels []string) string {
	count, levels := len(levels), slices.Compact(levels)
	noun := "puzzle"
	if o.percent >= 0 {
		noun = "instance"
	}
	if count > 1 {
		noun += "s"
	}
	switch {
	case o.percent >= 0:
		noun += fmt.Sprintf(", %d%% kept", o.percent)
	case len(levels) == 1:
		noun = strings.TrimSpace(levels[0] + " " + noun)
	case len(o.Spread) > 1:
		noun += ", " + levels[0] + " to " + levels[len(levels)-1]
	}
	var needs []string
	if o.Recipe.Jigsaw {
		needs = append(needs, "jigsaw")
	}
	if o.Recipe.Killer {
		needs = append(needs, "killer")
	}
	for _, v := range o.Recipe.Variants {
		needs = append(needs, string(v))
	}
	if o.Recipe.Technique != "" {
		needs = append(needs, string(o.Recipe.Technique))
	}
	if len(needs) > 0 {
		noun += " (" + strings.Join(needs, ", ") + ")"
	}
	return fmt.Sprintf("%d×%[1]d %s, seed %d", o.Recipe.Grid.Side, noun, o.Recipe.Seed)
}
