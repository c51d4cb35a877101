package cli

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"fixpoint/app/internal/headless/report"
)

// print gives the gist of a report: the paper's table, or else the first group.
func (f *compareFlags) print(cmd *cobra.Command, r report.Report) error {
	for _, remark := range r.Remarks() {
		cmd.PrintErrln("fixpoint:", remark)
	}
	var ranking report.Ranking
	if len(r.Groups) > 0 {
		var err error
		if ranking, err = rankFirst(r); err != nil {
			return err
		}
		if err := f.show.export(ranking); err != nil {
			return err
		}
	}
	if f.asJSON {
		return r.WriteJSON(cmd.OutOrStdout())
	}
	var text strings.Builder
	switch paper := r.Manifest.Paper; {
	case len(r.Groups) == 0:
	case paper != nil:
		fmt.Fprintf(&text, "%s\n\n%s\n%s\n\n", paper.Source, tableText(r.PaperTable()), paper.Note)
	default:
		describeRanking(&text, ranking)
	}
	fmt.Fprintf(&text, "The full report is %s\n", filepath.Join(f.folder, report.PageFile))
	_, err := io.WriteString(cmd.OutOrStdout(), text.String())
	return err
}

func describeRanking(text *strings.Builder, r report.Ranking) {
	fmt.Fprintf(text, "%s\n\n%s\n%s\n\n", r.Group.Name, tableText(r.Table()), r.Caption())
	if matrix := r.Matrix(); len(matrix.Rows) > 0 {
		fmt.Fprintf(text, "%s\n\n%s\n%s\n\n", r.Headline(), tableText(matrix), report.MatrixKey)
	}
	text.WriteString(tableText(report.SummaryTable(r.Group, r.Measure)) + "\n")
}

func tableText(t report.Table) string {
	rows, widths := append([][]string{t.Header}, t.Rows...), t.Widths()
	var text strings.Builder
	for _, row := range rows {
		cells := make([]string, len(row))
		for i, cell := range row {
			if cells[i] = fmt.Sprintf("%*s", widths[i], cell); i < t.Names {
				cells[i] = fmt.Sprintf("%-*s", widths[i], cell)
			}
		}
		text.WriteString(strings.Join(cells, "  ") + "\n")
	}
	return text.String()
}
