package cli

import (
	"bufio"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"fixpoint/app/internal/headless/export"
	"fixpoint/storage"
	"fixpoint/storage/formats"
)

type converter struct {
	from   inputFlags
	model  modelFlags
	to     outputFlags
	asJSON bool
	// solved says that the input has held a solution.
	solved bool
}

func newConvertCommand() *cobra.Command {
	var c converter
	cmd := &cobra.Command{
		Use:   "convert FILE|- [DATA]...",
		Short: "Show the puzzles of a file, or write them in another format",
		Long: "Convert reads puzzles in any format that Fixpoint knows, recognised by content,\n" +
			"and prints them or writes them to OUT. It does not solve: --content can ask only\n" +
			"for solutions that the file already holds. But --booklet and --walkthrough prove and\n" +
			"rate each puzzle themselves. It also takes a model or a graph, as solve does, except\n" +
			"that of a .mzn by itself it takes any Sudoku, unless OUT cannot hold one.",
		Example: "  fixpoint convert puzzle.sdk --json\n" +
			"  fixpoint convert collection.txt -o book.pdf --booklet --title \"Week 12\" --per-page 4 --paper letter\n" +
			"  fixpoint convert puzzle.txt -o steps.pdf --walkthrough\n" +
			"  fixpoint convert killer.json -o - --format link",
		Args: cobra.MinimumNArgs(1),
		RunE: c.run,
	}
	c.from.register(cmd)
	c.model.register(cmd)
	c.to.register(cmd, export.Puzzle)
	cmd.Flags().BoolVar(&c.asJSON, "json", false, "print one JSON object a line")
	return cmd
}

func (c *converter) run(cmd *cobra.Command, paths []string) error {
	path := paths[0]
	stdout := bufio.NewWriterSize(cmd.OutOrStdout(), 64<<10)
	cmd.SetOut(stdout)
	in, err := c.model.open(cmd, &c.from, paths, !c.to.refuses(anySudoku))
	if err != nil {
		return err
	}
	defer in.close()
	if err := in.refuseOverwrite(c.to.path, paths); err != nil {
		return err
	}
	out, err := c.to.open(cmd)
	if err != nil {
		return err
	}
	defer out.abort()
	out.continueFrom(in.session)
	ctx, stop := cmd.Context(), func() {}
	if c.to.path != "" && path != "-" {
		ctx, stop = interruptible(cmd) // so that Ctrl-C leaves no half-written file
	}
	defer stop()
	err = c.copy(ctx, in, out, stdout)
	if err == nil && in.badLines > 0 && isSameFile(path, c.to.path) {
		err = fmt.Errorf("%s is left as it was, since its bad lines would be lost", path)
	}
	if c.solved && !cmd.Flags().Changed("content") && !out.isSession() {
		in.dropped = cmp.Or(in.dropped, "its solutions, without --content both,")
	}
	if err == nil && in.fatal == nil {
		err = out.commitAfter(in)
	}
	return cmp.Or(err, stdout.Flush(), in.err())
}

func (c *converter) copy(ctx context.Context, in *input, out *output, stdout io.Writer) error {
	gap := ""
	for it := range in.items() {
		if ctx.Err() != nil {
			return fmt.Errorf("interrupted: %s is left as it was", c.to.path)
		}
		c.solved = c.solved || it.Solution != nil
		if err := out.add(it.Sheet); err != nil {
			return err
		}
		if in.session != nil {
			it.Sheet = export.Unplayed(it.Sheet)
		}
		text, err := c.text(it, gap)
		if err == nil {
			_, err = io.WriteString(stdout, text)
		}
		if err != nil {
			return err
		}
		gap = "\n"
	}
	return nil
}

// text returns what is printed for an item, which is nothing if it goes to OUT.
func (c *converter) text(it item, gap string) (string, error) {
	e := it.Entry()
	e.Solution, e.Warnings = nil, it.warnings
	switch {
	case c.to.path == "-", c.to.path != "" && !c.asJSON:
		return "", nil
	case it.Model != nil && c.asJSON:
		data, err := json.Marshal(struct {
			Problem string `json:"problem"`
			storage.Source
		}{it.Problem, it.Model.Uncompiled()})
		return string(data) + "\n", err
	case it.Model != nil:
		return gap + it.Model.Text, nil
	case it.Problem != "" && c.asJSON:
		data, err := json.Marshal(map[string]string{"problem": it.Problem})
		return string(data) + "\n", err
	case it.Problem != "":
		return it.Problem + "\n", nil
	case c.asJSON:
		data, err := e.MarshalJSON()
		return string(data) + "\n", err
	}
	return gap + formats.Text(e), nil
}

func isSameFile(a, b string) bool {
	first, err := os.Stat(a)
	second, otherErr := os.Stat(b)
	return errors.Join(err, otherErr) == nil && os.SameFile(first, second)
}
