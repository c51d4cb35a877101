package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"fixpoint/app/internal/headless/export"
	"fixpoint/solver/flatzinc"
	"fixpoint/storage"
	"fixpoint/widgets/render"
)

const sessionFormat = "session"

// contents and papers are in the order of their constants.
var (
	contents = []string{export.Puzzle: "puzzle", export.Solution: "solution", export.Both: "both"}
	papers   = []string{render.A4: "a4", render.Letter: "letter"}
)

// outputFlags say where and how a command exports.
type outputFlags struct {
	path, format, content, paper string
	perPage                      int
	// solving says that the command looks for the solutions that it writes.
	solving bool
	booklet bookletFlags
}

func (f *outputFlags) register(cmd *cobra.Command, content export.Content) {
	names := []string{sessionFormat}
	for _, format := range export.Formats() {
		names = append(names, format.Name)
	}
	f.solving = content == export.Solution
	flags := cmd.Flags()
	flags.StringVarP(&f.path, "output", "o", "", "write to the file `OUT`, in the format of its extension, or to - in --format")
	flags.StringVar(&f.format, "format", "", "the format of OUT, whatever its extension: "+strings.Join(names, ", "))
	flags.StringVar(&f.content, "content", contents[content], "what OUT holds: puzzle, solution or both")
	flags.StringVar(&f.paper, "paper", papers[render.A4], "the paper of a PDF or picture: a4 or letter")
	flags.IntVar(&f.perPage, "per-page", 1, "grids on a page: 1, 2, 4 or 6")
	if !f.solving {
		f.booklet.register(cmd)
	}
	for flag, values := range map[string][]string{"format": names, "content": contents, "paper": papers, "per-page": {"1", "2", "4", "6"}} {
		_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)) // the flag exists
	}
}

func (f *outputFlags) options(cmd *cobra.Command) (export.Options, error) {
	content, paper := slices.Index(contents, f.content), slices.Index(papers, strings.ToLower(f.paper))
	if content < 0 {
		return export.Options{}, fmt.Errorf("--content is puzzle, solution or both, not %q", f.content)
	}
	if paper < 0 {
		return export.Options{}, fmt.Errorf("--paper is a4 or letter, not %q", f.paper)
	}
	return export.Options{
		Format: f.format, Content: export.Content(content), Paper: render.Paper(paper), PerPage: f.perPage,
		OnPaper: cmd.Flags().Changed("paper") || cmd.Flags().Changed("per-page"),
		Evaluate: func(source storage.Source, model *flatzinc.Model, values []int) (string, error) {
			ctx, stop := interruptible(cmd) // anew, as Ctrl-C may be what ended the search
			defer stop()
			return export.MiniZinc(ctx, miniZincSetting())(source, model, values)
		},
	}, nil
}

// anySudoku and anyModel stand for their kinds.
var anySudoku, anyModel = storage.Sheet{}, storage.NewModelSheet(storage.Source{Language: storage.MiniZinc})

// refuses reports whether the output is in a format that is not for a sheet's kind of problem.
func (f *outputFlags) refuses(sheet storage.Sheet) bool {
	format, err := export.Choose(f.path, export.Options{Format: f.format})
	return err == nil && !format.Takes(sheet)
}

// An output takes a command's sheets one at a time. The file changes only on
// commit. Without -o, every method does nothing.
type output struct {
	path           string
	solving        bool
	stdout, stderr io.Writer
	// session is nil unless a session is being saved.
	session *sessionOutput
	// booklet is nil unless that or a walkthrough is being made.
	booklet *bookletOutput
	format  export.Format
	content export.Content
	// stripped says that the format has left out part of some sheet.
	stripped bool
	// fromSession says that the sheets may hold a game, which is no part of an export.
	fromSession bool

	// The export pulls sheets and the command pushes them, so the export runs
	// as a coroutine: resume hands it next, and returns when it wants more.
	resume   func() (struct{}, bool)
	stop     func()
	next     *storage.Sheet
	added    int
	warnings []string
	err      error
}

// open checks the flags and the folder, so that a mistake costs no work.
func (f *outputFlags) open(cmd *cobra.Command) (*output, error) {
	out := &output{path: f.path, solving: f.solving, stdout: cmd.OutOrStdout(), stderr: cmd.ErrOrStderr()}
	options, err := f.options(cmd)
	if err == nil {
		out.booklet, err = f.booklet.open(cmd, f.path, options)
	}
	switch {
	case err != nil:
		return nil, err
	case out.booklet != nil:
	case f.path == "" && (f.format != "" || options.OnPaper || cmd.Flags().Changed("content")):
		return nil, errors.New("--format, --content, --paper and --per-page need -o: give a file, or - for standard output")
	case f.path == "":
		return out, nil
	case f.format == sessionFormat || f.format == "" && strings.EqualFold(filepath.Ext(f.path), storage.Extension):
		out.session = &sessionOutput{session: storage.Session{Name: strings.TrimSuffix(filepath.Base(f.path), filepath.Ext(f.path))}}
	case f.path == "-" && f.format == "":
		options.Format = "text"
	default:
		if out.format, err = export.Choose(f.path, options); err != nil {
			return nil, err
		}
	}
	if _, err := os.Stat(filepath.Dir(f.path)); err != nil {
		return nil, fmt.Errorf("cannot write %s: %w", f.path, withoutPath(err))
	}
	if out.session == nil && out.booklet == nil {
		out.start(options)
	}
	return out, out.err
}

var errAbandoned = errors.New("the export was abandoned")

func (out *output) start(options export.Options) {
	out.content = options.Content
	out.resume, out.stop = iter.Pull(func(wait func(struct{}) bool) {
		sheets := func(yield func(storage.Sheet, error) bool) {
			for wait(struct{}{}) {
				if out.next == nil || !yield(*out.next, nil) {
					return
				}
			}
			yield(storage.Sheet{}, errAbandoned)
		}
		if out.path == "-" {
			out.warnings, out.err = export.Write(out.stdout, sheets, options)
		} else {
			out.warnings, out.err = export.File(out.path, sheets, options)
		}
	})
	out.resume()
}

// isSession says that runs are kept, so that their charts are worth recording.
func (out *output) isSession() bool { return out.session != nil }

// continueFrom gives a saved session the history and settings of another.
func (out *output) continueFrom(earlier *storage.Session) {
	if out.fromSession = earlier != nil; out.session != nil && earlier != nil {
		out.session.continueFrom(*earlier)
	}
}

// add takes the next sheet, whose Solution is nil if it has none.
func (out *output) add(sheet storage.Sheet, runs ...storage.Run) error {
	switch out.added++; {
	case out.session != nil:
		out.err = out.session.add(sheet, runs)
	case out.booklet != nil:
		out.err = out.booklet.add(sheet)
	case out.resume != nil:
		if out.fromSession {
			sheet = export.Unplayed(sheet)
		}
		out.next, out.stripped = &sheet, out.stripped || out.format.Strips(sheet, out.content)
		out.resume()
	}
	return out.err
}

// commit finishes the file. If nothing was added, the command has already
// said why, and the file stays as it was.
func (out *output) commit() error {
	switch {
	case out.added == 0 || out.path == "" || out.err != nil && !errors.Is(out.err, export.ErrNoSolution):
		return out.err
	case out.session != nil && out.path == "-":
		return out.session.Write(out.stdout)
	case out.session != nil:
		return storage.WriteFile(out.path, out.session.Write)
	case out.booklet != nil:
		out.warnings, out.err = out.booklet.write(out.path)
	default:
		out.next = nil
		out.resume()
	}
	if errors.Is(out.err, export.ErrNoSolution) && out.solving {
		out.warnings, out.err = []string{"not written, as there is no solution"}, errNotSolved
		if out.path == "-" { // what has gone out cannot be taken back
			out.warnings = []string{"there is no solution to write"}
		}
	}
	for _, warning := range out.warnings {
		_, _ = fmt.Fprintf(out.stderr, "fixpoint: %s: %s\n", out.path, warning)
	}
	return out.err
}

// commitAfter is commit for a file that may be the input too, of which nothing
// may be lost. Windows cannot replace a file that is open.
func (out *output) commitAfter(in *input) error {
	if isSameFile(in.name, out.path) {
		if out.booklet != nil {
			in.dropped = "its puzzles"
		} else if out.stripped {
			in.dropped = cmp.Or(in.dropped, "its author, rules text, drawings, entries or marks")
		}
		if in.dropped != "" {
			return fmt.Errorf("%s is left as it was, since %s would be lost: write to another file", in.name, in.dropped)
		}
		in.close()
	}
	return out.commit()
}

// abort leaves the file as it was, unless it has been committed.
func (out *output) abort() {
	if out != nil && out.stop != nil {
		out.stop()
	}
}
