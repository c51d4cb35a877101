package minizinc

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"fixpoint/storage"
)

const (
	flatFile   = "fixpoint-model.fzn"
	outputFile = "fixpoint-model.ozn"
)

// Compile fills in a MiniZinc source's Flat and Output, or on failure clears them.
// The model's own faults are a *CompileError.
func (t Tool) Compile(ctx context.Context, source storage.Source) (storage.Source, error) {
	source.Flat, source.Output = "", ""
	folder, err := newWorkFolder()
	if err != nil {
		return source, err
	}
	defer folder.remove()
	if err := t.flatten(ctx, folder, source); err != nil {
		return source, err
	}
	flat, flatErr := folder.read(flatFile)
	output, outputErr := folder.read(outputFile)
	if err := cmp.Or(flatErr, outputErr); err != nil {
		return source, fmt.Errorf("%s wrote no FlatZinc: %w", t.Path, err)
	}
	source.Flat, source.Output = withoutLeadingComments(flat), output
	return source, nil
}

// flatten first tries the model with what makes it keep its names. If that fails,
// the model as it was written has the last word, and errors have their true place.
func (t Tool) flatten(ctx context.Context, folder *workFolder, source storage.Source) error {
	inLibrary, err := t.libraryTest(ctx, folder, source)
	if err != nil {
		return err
	}
	// MiniZinc only compiles here, so it never looks for the solver's program.
	if err := Register(folder.path, "fixpoint"); err != nil {
		return err
	}
	compile := []string{"--compile", "--fzn", flatFile, "--ozn", outputFile}
	if folder.writeSource(withExplicitShow(source), inLibrary) == nil && t.listVariables(ctx, folder) == nil {
		if stream, err := t.run(ctx, folder.path, append(folder.arguments(compile...), variablesFile)...); err == nil {
			return t.report(folder, events(stream))
		}
	}
	if err := folder.writeSource(source, inLibrary); err != nil {
		return err
	}
	stream, err := t.run(ctx, folder.path, folder.arguments(compile...)...)
	return cmp.Or(t.report(folder, events(stream)), err)
}

func (t Tool) listVariables(ctx context.Context, folder *workFolder) error {
	types, err := t.run(ctx, folder.path, folder.arguments("--model-types-only")...)
	if err != nil {
		return err
	}
	return folder.write(variablesFile, variablesModel(declarations(types)))
}

// report passes on the warnings, and returns the errors.
func (t Tool) report(folder *workFolder, all []event) error {
	var faults []Message
	for _, e := range all {
		switch {
		case e.Type == "error":
			faults = append(faults, folder.message(e))
		case e.Type == "warning" && t.Warn != nil && !e.within(variablesFile):
			t.Warn(folder.message(e))
		}
	}
	if faults == nil {
		return nil
	}
	return &CompileError{Messages: faults}
}

// withoutLeadingComments drops those in which MiniZinc 2.9 names this machine's folders.
func withoutLeadingComments(flat string) string {
	for strings.HasPrefix(flat, "%") {
		_, flat, _ = strings.Cut(flat, "\n")
	}
	return strings.TrimLeft(flat, "\r\n")
}
