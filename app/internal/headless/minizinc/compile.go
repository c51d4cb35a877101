package minizinc

import (
	"context"
	"path/filepath"
	"slices"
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
	flat, err := folder.read(flatFile)
	if err != nil {
		return source, err
	}
	output, err := folder.read(outputFile)
	if err != nil {
		return source, err
	}
	source.Flat, source.Output = withoutLeadingComments(flat), output
	return source, nil
}

func (t Tool) flatten(ctx context.Context, folder *workFolder, source storage.Source) error {
	inLibrary, err := t.libraryTest(ctx, folder, source)
	if err != nil {
		return err
	}
	if err := folder.lay(source, inLibrary); err != nil {
		return err
	}
	// MiniZinc only compiles here, so it never looks for the solver's program.
	if err := Register(folder.path, "fixpoint"); err != nil {
		return err
	}
	stream, err := t.onModel(ctx, folder, "--compile", "--fzn", flatFile, "--ozn", outputFile)
	for _, e := range events(stream) {
		if e.Type == "warning" && t.Warn != nil {
			t.Warn(folder.message(e))
		}
	}
	return err
}

// onModel runs MiniZinc on the folder's model, with our library.
func (t Tool) onModel(ctx context.Context, folder *workFolder, flags ...string) ([]byte, error) {
	common := []string{"--json-stream", "--solver", filepath.Join(folder.path, configFile)}
	stream, err := t.run(ctx, folder.path, slices.Concat(common, flags, folder.inputs)...)
	var faults []Message
	for _, e := range events(stream) {
		if e.Type == "error" {
			faults = append(faults, folder.message(e))
		}
	}
	if faults != nil {
		return stream, &CompileError{Messages: faults}
	}
	return stream, err
}

// withoutLeadingComments drops those in which MiniZinc 2.9 names this machine's folders.
func withoutLeadingComments(flat string) string {
	for strings.HasPrefix(flat, "%") {
		_, flat, _ = strings.Cut(flat, "\n")
	}
	return strings.TrimLeft(flat, "\r\n")
}
