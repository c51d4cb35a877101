package storage

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// A Listing describes a saved session.
type Listing struct {
	Name string
	// Summary is a few words, such as "9×9 killer" or "50 puzzles".
	Summary  string
	Modified time.Time
	// Err says why the session cannot be opened, if its start or end shows it.
	Err error
}

// List returns the sessions, newest first. It reads only the two ends of each,
// and one that is damaged hides no other.
func (s *Store) List() ([]Listing, error) {
	files, err := os.ReadDir(s.sessions())
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	var listings []Listing
	for _, file := range files {
		if name := file.Name(); strings.HasSuffix(name, Extension) && name[0] != '.' && !file.IsDir() {
			h, modified, err := inspect(filepath.Join(s.sessions(), name))
			listings = append(listings, Listing{sessionName(name, h.Name), h.Summary, modified, err})
		}
	}
	slices.SortFunc(listings, func(a, b Listing) int {
		return cmp.Or(b.Modified.Compare(a.Modified), strings.Compare(a.Name, b.Name))
	})
	return listings, err
}

func inspect(path string) (h header, modified time.Time, err error) {
	file, err := os.Open(path)
	if err != nil {
		return h, modified, err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return h, modified, err
	}
	head, err := io.ReadAll(io.LimitReader(file, headSize))
	h, _ = readHeader(head)
	if err = cmp.Or(err, h.checkFormat()); err == nil && !endsWhole(file, info.Size(), head) {
		err = damaged(errors.New("it is cut short"))
	}
	return h, info.ModTime(), err
}

// endsWhole checks all of a small file, and the last bytes of a large one.
func endsWhole(file io.ReaderAt, size int64, head []byte) bool {
	if size == int64(len(head)) {
		return json.Valid(bytes.TrimPrefix(head, []byte(byteOrderMark)))
	}
	tail := make([]byte, 16)
	_, err := file.ReadAt(tail, size-int64(len(tail)))
	return err == nil && bytes.HasSuffix(bytes.TrimSpace(tail), []byte("}"))
}
