package minizinc

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"fixpoint/storage"
)

// Options say how to open a model's files.
type Options struct {
	// Setting is as for Find.
	Setting string
	// Assignments are further data for a .mzn, such as "n = 8".
	Assignments []string
	// Colours is how many a graph may use, or 0 for as few as can be.
	Colours int
	// Warn, unless nil, is given each of MiniZinc's warnings, with its place.
	Warn func(text string)
}

// Open is Options.Open with only a setting.
func Open(ctx context.Context, setting string, paths ...string) (storage.Sheet, error) {
	return Options{Setting: setting}.Open(ctx, paths...)
}

// Open reads files as ReadFiles does, compiles them if need be, and reads the
// problem that they state. If the files could be read, the sheet holds them even
// beside an error, so that they can be corrected.
func (o Options) Open(ctx context.Context, paths ...string) (storage.Sheet, error) {
	source, err := ReadFiles(paths...)
	if err != nil {
		return storage.Sheet{}, err
	}
	model, _, _ := pickModel(paths) // ReadFiles has passed them
	if source, err = o.amend(source); err == nil && source.Language == storage.MiniZinc {
		source, err = o.compile(ctx, source, model)
	}
	sheet := storage.NewModelSheet(source)
	sheet.Title = strings.TrimSuffix(filepath.Base(model), filepath.Ext(model))
	if err != nil {
		return sheet, err
	}
	switch _, err := sheet.Model.Problem(ctx); {
	case err == nil || ctx.Err() != nil:
		return sheet, err
	case source.Language == storage.MiniZinc:
		return sheet, fmt.Errorf("%s: in its FlatZinc, %w", model, err)
	default:
		return sheet, fmt.Errorf("%s: %w", model, err)
	}
}

// Read is ReadFiles with the assignments and the colours added.
func (o Options) Read(paths ...string) (storage.Source, error) {
	source, err := ReadFiles(paths...)
	if err != nil {
		return source, err
	}
	return o.amend(source)
}

func (o Options) amend(source storage.Source) (storage.Source, error) {
	switch {
	case o.Colours != 0 && source.Language != storage.Graph:
		return source, errors.New("only a .col graph takes a number of colours")
	case len(o.Assignments) > 0 && source.Language != storage.MiniZinc:
		return source, errors.New("only a .mzn model takes data")
	case len(o.Assignments) > 0:
		var text strings.Builder
		for _, assignment := range o.Assignments {
			text.WriteString(strings.TrimRight(assignment, "; \n") + ";\n")
		}
		source.Data = append(source.Data, storage.File{Name: CommandLine, Text: text.String()})
	}
	source.Colours = o.Colours
	return source, nil
}

func (o Options) compile(ctx context.Context, source storage.Source, model string) (storage.Source, error) {
	tool, err := Find(o.Setting)
	if err != nil {
		return source, err
	}
	if o.Warn != nil {
		tool.Warn = func(m Message) {
			m.Text = "warning: " + m.Text
			o.Warn(m.At(model))
		}
	}
	source, err = tool.Compile(ctx, source)
	if faults, ok := errors.AsType[*CompileError](err); ok {
		faults.model = model
	}
	return source, err
}
