package minizinc

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"fixpoint/solver/flatzinc"
	"fixpoint/storage"
)

const modelFile = "fixpoint-model.mzn"

// A workFolder is a temporary folder for MiniZinc to run in. A session may come
// from anyone, so its files get names of our own, and its includes are rewritten
// to match.
type workFolder struct {
	path string
	// names maps each of the user's files, as it is called here, to its Name.
	names map[string]string
	// inputs are the model and its data.
	inputs []string
}

func newWorkFolder() (*workFolder, error) {
	path, err := os.MkdirTemp("", "fixpoint-minizinc-")
	return &workFolder{path: path, names: map[string]string{}}, err
}

func (f *workFolder) remove() { _ = os.RemoveAll(f.path) } // there is nothing more to try

func (f *workFolder) write(file, text string) error {
	return os.WriteFile(filepath.Join(f.path, file), []byte(text), 0o600)
}

func (f *workFolder) read(file string) (string, error) {
	text, err := os.ReadFile(filepath.Join(f.path, file)) //nolint:gosec // the name is ours
	return string(text), err
}

// arguments are those that run MiniZinc on the model, with our library.
func (f *workFolder) arguments(flags ...string) []string {
	return slices.Concat([]string{"--json-stream", "--solver", filepath.Join(f.path, configFile)}, flags, f.inputs)
}

// writeSource writes a source's files. InLibrary says which includes are the library's.
func (f *workFolder) writeSource(source storage.Source, inLibrary func(file string) bool) error {
	files := map[string]storage.File{modelFile: {Text: source.Text}}
	f.inputs = []string{modelFile}
	for i, data := range source.Data {
		kind := extension(data.Name)
		if kind != ".json" && kind != ".mzn" {
			kind = ".dzn"
		}
		file := fmt.Sprint("fixpoint-data-", i, kind)
		files[file], f.inputs = data, append(f.inputs, file)
	}
	included := map[string]string{}
	for i, include := range source.Includes {
		file := fmt.Sprint(i, ".mzn") // short, to fit where the old name was
		files[file], included[include.Name] = include, file
	}
	for file, content := range files {
		f.names[file] = content.Name
		text, err := redirect(content, included, inLibrary)
		if err == nil {
			err = f.write(file, text)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// redirect points a file's includes at our copies, and keeps its lines and columns.
func redirect(file storage.File, included map[string]string, inLibrary func(string) bool) (string, error) {
	var text strings.Builder
	done := 0
	for _, item := range includes(file.Text) {
		ours, held := included[item.name(file.Name)]
		// MiniZinc has escapes that Unquote lacks, and they could spell any path.
		plain := filepath.IsLocal(item.file) && !strings.Contains(item.file, `\`)
		switch {
		case !held && !plain:
			line, column := position(file.Text, item.start)
			return "", &CompileError{Messages: []Message{{file.Name, line, column, fmt.Sprintf("include error: %q is not among the model's files", item.file)}}}
		case held && (!plain || !inLibrary(item.file)):
			fmt.Fprintf(&text, "%s%-*q", file.Text[done:item.start], item.end-item.start, ours)
			done = item.end
		}
	}
	return text.String() + file.Text[done:], nil
}

// libraryTest returns a test for the files of the libraries, which MiniZinc
// prefers to those beside a model. It asks where they are only if it matters.
func (t Tool) libraryTest(ctx context.Context, f *workFolder, source storage.Source) (func(file string) bool, error) {
	libraries := []fs.FS{flatzinc.Library()}
	if len(source.Includes) > 0 {
		text, err := t.run(ctx, f.path, "--config-dirs")
		if err != nil {
			return nil, err
		}
		var folders struct{ MznStdlibDir string }
		if err := json.Unmarshal(text, &folders); err != nil {
			return nil, fmt.Errorf("%s does not say where its library is: %w", t.Path, err)
		}
		libraries = append(libraries, os.DirFS(filepath.Join(folders.MznStdlibDir, "std")))
	}
	return func(file string) bool {
		return slices.ContainsFunc(libraries, func(library fs.FS) bool {
			_, err := fs.Stat(library, file)
			return err == nil
		})
	}, nil
}

// message places an event at the innermost expression that is the user's.
func (f *workFolder) message(e event) Message {
	m := Message{Text: e.text()}
	for _, place := range e.places() {
		if name, theirs := f.names[filepath.Base(place.Filename)]; theirs {
			m.File, m.Line, m.Column = name, place.FirstLine, place.FirstColumn
			break
		}
	}
	for _, file := range e.Cycle {
		m.Text += " " + file
	}
	m.Text = f.withUsersNames(m.Text)
	return m
}

// withUsersNames replaces the paths of this folder in a sentence.
func (f *workFolder) withUsersNames(text string) string {
	folder := regexp.MustCompile(`[^\s'"` + "`" + `(]*` + regexp.QuoteMeta(filepath.Base(f.path)) + `[/\\]([\w-]+\.\w+)`)
	return folder.ReplaceAllStringFunc(text, func(path string) string {
		file := folder.FindStringSubmatch(path)[1]
		if name, theirs := f.names[file]; theirs {
			return cmp.Or(name, "the model")
		}
		return file
	})
}
