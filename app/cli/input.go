package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"iter"
	"os"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"fixpoint/app/internal/headless/minizinc"
	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
	"fixpoint/storage/formats"
)

// inputFlags settle what a file leaves open.
type inputFlags struct{ box, symbols, cages string }

func (f *inputFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.box, "box", "", "the shape of a box, as `RxC` (rows by columns) or none, if the file leaves it open")
	cmd.Flags().StringVar(&f.symbols, "symbols", "", "the file's symbols in order, as a `STRING` such as 0123456789ABCDEF")
	cmd.Flags().StringVar(&f.cages, "cages", "", "how the file would list a cage of just the top left cell, as a `FORM` such as sum:0,0 or 1,1:sum")
}

func (f *inputFlags) given() bool { return *f != inputFlags{} }

func (f *inputFlags) options() (o formats.Options, err error) {
	if f.box != "" {
		if o, err = formats.ParseBox(f.box); err != nil {
			return o, fmt.Errorf("--box: %w", err)
		}
	}
	if f.cages != "" {
		cages, err := formats.ParseCages(f.cages)
		if err != nil {
			return o, fmt.Errorf("--cages: %w", err)
		}
		o = o.Or(cages)
	}
	o.Symbols = sudoku.Symbols(f.symbols)
	for i, symbol := range []rune(f.symbols) {
		if o.Symbols.Value(symbol) != i+1 || strings.ContainsRune(" ,", symbol) {
			return o, errors.New("--symbols: give each symbol once, with nothing between them, as in 0123456789ABCDEF")
		}
	}
	return o, nil
}

// An input is an open FILE argument.
type input struct {
	// session is nil unless the file is one.
	session *storage.Session
	// model is nil unless the files are a model or a graph.
	model *storage.Sheet

	name    string
	file    *os.File
	entries iter.Seq2[formats.Entry, error]
	stderr  io.Writer
	// said holds the notes so far, so that a collection gives each once.
	said map[string]bool
	// badLines counts the puzzles that were passed over, and fatal ended the file.
	goodLines, badLines int
	fatal               error
	// cause is that of the last bad line, and repeats counts the lines right
	// after it that had the same.
	cause   string
	repeats int
	// dropped names the first thing that the file holds and its items do not.
	dropped string
}

// An item is one puzzle or problem of an input.
type item struct {
	storage.Sheet
	problem solver.Problem
	// place is where a file has it, such as "line 3".
	place    string
	warnings []string
}

func placeOf(e formats.Entry) string { return cmp.Or(e.Place, "line "+strconv.Itoa(e.Line)) }

// open opens a file, or standard input if the path is "-". A link holds its
// puzzle, so it is read as it stands.
func (f *inputFlags) open(cmd *cobra.Command, path string) (*input, error) {
	options, err := f.options()
	if err != nil {
		return nil, err
	}
	in := &input{name: "standard input", stderr: cmd.ErrOrStderr(), said: map[string]bool{}}
	source := cmd.InOrStdin()
	if strings.HasPrefix(path, "https://") || strings.HasPrefix(path, "http://") {
		in.name, source = "the link", strings.NewReader(path)
	} else if path != "-" {
		if in.file, err = os.Open(path); err != nil {
			return nil, fmt.Errorf("cannot read %s: %w", path, withoutPath(err))
		}
		in.name, source = path, in.file
	}
	if in.session, in.entries, err = storage.Read(source, options); err != nil {
		in.close()
		return nil, fmt.Errorf("cannot read %s: %w", in.name, withoutPath(err))
	}
	return in, nil
}

func withoutPath(err error) error {
	if failed, ok := errors.AsType[*os.PathError](err); ok {
		return failed.Err
	}
	return err
}

func (in *input) close() {
	if in != nil && in.file != nil {
		_ = in.file.Close() // it was only read
	}
}

// items yields the good puzzles in order, and reports the rest on standard
// error, with any warnings and assumptions.
func (in *input) items() iter.Seq[item] {
	return func(yield func(item) bool) {
		if in.model != nil {
			problem, _ := in.model.Solvable() // it has been read
			yield(item{Sheet: *in.model, problem: problem})
			return
		}
		if in.session != nil {
			in.sessionItems(yield)
			return
		}
		for e, err := range in.entries {
			if err != nil {
				in.refuse(err)
				continue
			}
			in.sumUpRepeats()
			in.goodLines++
			in.note(e)
			sheet := storage.NewSheet(e)
			sheet.Solution = e.Solution
			if !yield(item{sheet, e.Puzzle, placeOf(e), e.Warnings}) {
				return
			}
		}
		in.sumUp()
	}
}

func (in *input) sessionItems(yield func(item) bool) {
	stored := in.session.Items()
	for i, one := range stored {
		it := item{Sheet: one.Sheet().WithAnswer(one.Details().Answer), place: fmt.Sprint("puzzle ", i+1), warnings: one.Details().Warnings}
		var err error
		if it.Sheet, err = compiled(it.Sheet); err == nil {
			it.problem, err = it.Solvable()
		}
		in.note(formats.Entry{Warnings: it.warnings})
		switch {
		case err != nil && len(stored) > 1:
			in.badLines++
			in.say(fmt.Sprintf("%s: %v", it.place, err))
		case err != nil:
			in.refuse(err)
		case !yield(it):
			return
		}
	}
}

// err says, once the items have been read, whether any input was bad.
func (in *input) err() error {
	if in.fatal != nil || in.badLines > 0 {
		return errReported
	}
	return nil
}

func (in *input) refuse(err error) {
	bad, goesOn := errors.AsType[*formats.LineError](err)
	if goesOn && bad.Err.Error() == in.cause {
		in.badLines, in.repeats = in.badLines+1, in.repeats+1
		return
	}
	if in.sumUpRepeats(); goesOn {
		in.badLines, in.cause = in.badLines+1, bad.Err.Error()
	} else {
		in.fatal = err
	}
	text := err.Error()
	if ambiguity, ok := errors.AsType[*formats.AmbiguityError](err); ok {
		text += ": give " + flagsFor(ambiguity.Choices)
	}
	if in.fatal != nil && minizinc.HasExtension(in.name, ".dzn") {
		text += "; a model and its data go to `fixpoint solve`"
	}
	in.say(text)
}

// sumUp counts the bad lines, whose messages the good ones' answers may have pushed out of sight.
func (in *input) sumUp() {
	if in.sumUpRepeats(); in.badLines > 0 && in.goodLines > 0 {
		in.say(fmt.Sprintf("%d of %d puzzles could not be read", in.badLines, in.badLines+in.goodLines))
	}
}

func (in *input) sumUpRepeats() {
	if in.repeats > 0 {
		in.say("the same goes for the next " + words.Count(in.repeats, "puzzle"))
	}
	in.cause, in.repeats = "", 0
}

func (in *input) note(e formats.Entry) {
	if in.dropped == "" && e.Omitted != "" {
		in.dropped = fmt.Sprintf("what is no part of a puzzle, such as %q,", e.Omitted)
	} else if in.dropped == "" && e.Warnings != nil && in.session == nil {
		in.dropped = "what the warnings name"
	}
	for _, warning := range e.Warnings {
		in.sayOnce(e, "warning: "+warning)
	}
	for _, assumption := range e.Assumptions {
		text := assumption.Text
		if len(assumption.Choices) > 1 {
			text += "; if that is wrong, give " + flagsFor(assumption.Choices[1:])
		}
		in.sayOnce(e, "note: "+text)
	}
}

// maxNotes bounds the memory for saying each note once.
const maxNotes = 1000

func (in *input) sayOnce(e formats.Entry, text string) {
	if in.said[text] {
		return
	}
	if len(in.said) == maxNotes {
		clear(in.said)
	}
	in.said[text] = true
	if e.Place != "" || e.Line > 1 {
		text = placeOf(e) + ": " + text
	}
	in.say(text)
}

func (in *input) say(text string) { _, _ = fmt.Fprintf(in.stderr, "fixpoint: %s: %s\n", in.name, text) }

// flagsFor spells choices as the flags that make them.
func flagsFor(choices []formats.Options) string {
	if len(choices) == 0 {
		return "--symbols with all of them in order"
	}
	flags := make([]string, len(choices))
	for i, o := range choices {
		switch {
		case o.Symbols != "":
			flags[i] = "--symbols " + string(o.Symbols)
		case o.Cages != "":
			flags[i] = "--cages " + o.Cages
		case o.Latin:
			flags[i] = "--box none"
		default:
			flags[i] = "--box " + o.Box.String()
		}
	}
	return strings.Join(flags, " or ")
}
