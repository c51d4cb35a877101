package minizinc

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"

	"fixpoint/storage"
)

// CommandLine is the Name of the data that came with -D, and from no file.
const CommandLine = "-D"

// maxFileBytes bounds each file of a model.
const maxFileBytes = 1 << 30

var languages = map[string]storage.Language{".mzn": storage.MiniZinc, ".fzn": storage.FlatZinc, ".col": storage.Graph}

func extension(path string) string { return strings.ToLower(filepath.Ext(path)) }

// HasExtension reports whether a path ends in one of some extensions, in any case.
func HasExtension(path string, extensions ...string) bool {
	return slices.Contains(extensions, extension(path))
}

// IsModelFile reports whether a path's extension is that of a model or a graph.
// That of data is not, since puzzles come as .dzn and .json too.
func IsModelFile(path string) bool { return languages[extension(path)] != "" }

// TakeData splits files that were chosen together. Only a single model has data.
func TakeData(paths []string) (data, rest []string) {
	models := 0
	for _, path := range paths {
		if HasExtension(path, ".mzn") {
			models++
		}
		if HasExtension(path, ".dzn", ".json") {
			data = append(data, path)
		} else {
			rest = append(rest, path)
		}
	}
	if models != 1 {
		return nil, paths
	}
	return data, rest
}

// ReadFiles reads a .fzn, a .col, or a .mzn with its local includes and its data,
// in any order. Data is .dzn, .json or further .mzn. Nothing is compiled.
func ReadFiles(paths ...string) (storage.Source, error) {
	model, data, err := pickModel(paths)
	if err != nil {
		return storage.Source{}, err
	}
	c := collector{folder: filepath.Dir(model), source: storage.Source{Language: languages[extension(model)]}}
	if c.source.Text, err = c.read(model); err != nil || c.source.Language != storage.MiniZinc {
		return c.source, err
	}
	for _, path := range data {
		text, err := c.read(path)
		if err != nil {
			return storage.Source{}, err
		}
		c.source.Data = append(c.source.Data, storage.File{Name: c.nameOf(path), Text: text})
	}
	return c.source, c.follow(append([]storage.File{{Text: c.source.Text}}, c.source.Data...))
}

func pickModel(paths []string) (model string, data []string, err error) {
	first := slices.IndexFunc(paths, IsModelFile)
	switch {
	case len(paths) == 0:
		return "", nil, errors.New("there is no model to read")
	case first < 0:
		return "", nil, fmt.Errorf("%s is not a model: open it together with its .mzn", paths[0])
	}
	model, data = paths[first], slices.Delete(slices.Clone(paths), first, first+1)
	for _, path := range data {
		if !HasExtension(model, ".mzn") || !HasExtension(path, ".dzn", ".json", ".mzn") {
			return "", nil, fmt.Errorf("%s cannot go with %s: only a .mzn takes further files, which are .dzn, .json or .mzn", path, model)
		}
	}
	return model, data, nil
}

// A collector gathers a model's files under names that are relative to its folder.
type collector struct {
	folder string
	source storage.Source
	seen   []os.FileInfo
}

// read gives a file's text only once, as MiniZinc takes it only once.
func (c *collector) read(path string) (string, error) {
	text, err := c.readOnce(path)
	if failed, ok := errors.AsType[*os.PathError](err); ok {
		err = failed.Err
	}
	if err != nil {
		return "", fmt.Errorf("cannot read %s: %w", path, err)
	}
	return AsUTF8(text)
}

// AsUTF8 drops a byte order mark. PowerShell's > writes UTF-16, with such a mark.
func AsUTF8(text string) (string, error) {
	if strings.HasPrefix(text, "\xff\xfe") || strings.HasPrefix(text, "\xfe\xff") {
		return unicode.UTF16(unicode.LittleEndian, unicode.ExpectBOM).NewDecoder().String(text)
	}
	return strings.TrimPrefix(text, "\ufeff"), nil
}

func (c *collector) readOnce(path string) (string, error) {
	file, err := os.Open(path) //nolint:gosec // the user's own file
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }() // it was only read
	info, err := file.Stat()
	if err != nil || slices.ContainsFunc(c.seen, func(other os.FileInfo) bool { return os.SameFile(info, other) }) {
		return "", err
	}
	c.seen = append(c.seen, info)
	var text strings.Builder
	if info.Size() <= maxFileBytes {
		text.Grow(int(info.Size()))
		_, err = io.Copy(&text, io.LimitReader(file, maxFileBytes+1))
	}
	if max(info.Size(), int64(text.Len())) > maxFileBytes {
		return "", errors.New("it is larger than 1 GB")
	}
	return text.String(), err
}

func (c *collector) nameOf(path string) string {
	folder, _ := filepath.Abs(c.folder) // Rel fails if these do
	whole, _ := filepath.Abs(path)
	name, err := filepath.Rel(folder, whole)
	if err != nil {
		return filepath.Base(path)
	}
	return filepath.ToSlash(name)
}

// follow adds what some files include, and what that includes. A file that is not
// there is the library's, or else MiniZinc will say so.
func (c *collector) follow(pending []storage.File) error {
	named := map[string]bool{}
	for ; len(pending) > 0; pending = pending[1:] {
		for _, item := range includes(pending[0].Text) {
			name := item.name(pending[0].Name)
			path := name
			if !filepath.IsAbs(name) {
				// Join would take ".." for the parent of a link, and not of its target.
				path = c.folder + string(filepath.Separator) + name
			}
			if info, err := os.Stat(path); named[name] || err != nil || !info.Mode().IsRegular() {
				continue
			}
			text, err := c.read(path)
			if err != nil {
				return err
			}
			file := storage.File{Name: name, Text: text}
			named[name], pending, c.source.Includes = true, append(pending, file), append(c.source.Includes, file)
		}
	}
	return nil
}
