package storage

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"io/fs"
	"iter"
	"slices"
	"strings"

	"fixpoint/solver/problems"
	"fixpoint/storage/formats"
)

const (
	byteOrderMark = "\uFEFF"
	// headSize is how much of a file is searched for a session's header.
	headSize = 64 << 10
)

// Read opens any file that Fixpoint knows. It returns a session if that is what
// r holds, and otherwise its puzzles, as [formats.Read] yields them.
func Read(r io.Reader, o formats.Options) (*Session, iter.Seq2[formats.Entry, error], error) {
	buffered := bufio.NewReaderSize(r, headSize)
	head, err := buffered.Peek(headSize)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, nil, err
	}
	if sheet, ok := readProblem(head); ok {
		return new(NewSession(sheet.Problem, sheet)), nil, nil
	}
	if !isSession(head) {
		return nil, formats.Read(buffered, o), nil
	}
	data, err := readSessionBytes(buffered, sizeOf(r))
	if err != nil {
		return nil, nil, err
	}
	session, err := decodeSession(data)
	if err != nil {
		return nil, nil, err
	}
	return &session, nil, nil
}

// readProblem recognises an exported problem, which starts with its spec.
func readProblem(head []byte) (Sheet, bool) {
	decoder := json.NewDecoder(bytes.NewReader(head))
	opener, _ := decoder.Token()
	key, _ := decoder.Token()
	var sheet Sheet
	if opener != json.Delim('{') || key != "problem" || decoder.Decode(&sheet.Problem) != nil {
		return sheet, false
	}
	_, err := problems.Parse(sheet.Problem)
	return sheet, err == nil && !strings.HasPrefix(sheet.Problem, "sudoku")
}

// isSession judges a file by its head. Puzzle files have a "format" too, so that
// alone counts only in a file that has no puzzle to offer.
func isSession(head []byte) bool {
	h, hasWork := readHeader(head)
	if hasWork || h.Format > sessionFormat && h.Summary != "" {
		return true
	}
	if h.Format < 1 || len(head) == headSize {
		return false
	}
	for _, err := range formats.Read(bytes.NewReader(head), formats.Options{}) {
		if _, asks := errors.AsType[*formats.AmbiguityError](err); err == nil || asks {
			return false
		}
	}
	return true
}

// readHeader reads what it can of a header from the start of a file. It also
// says whether a sheet is there, or the head ends within a session's long lists.
func readHeader(head []byte) (h header, hasWork bool) {
	decoder := json.NewDecoder(bytes.NewReader(bytes.TrimPrefix(head, []byte(byteOrderMark))))
	if opener, _ := decoder.Token(); opener != json.Delim('{') {
		return h, false
	}
	for {
		token, _ := decoder.Token()
		key, isKey := token.(string)
		var value json.RawMessage
		if !isKey || decoder.Decode(&value) != nil {
			return h, slices.Contains([]string{"sheet", "undo", "redo", "runs"}, key)
		}
		// A value of another type leaves its field empty.
		switch key {
		case "format":
			_ = json.Unmarshal(value, &h.Format)
		case "name":
			_ = json.Unmarshal(value, &h.Name)
		case "summary":
			_ = json.Unmarshal(value, &h.Summary)
		case "sheet":
			if value[0] == '{' {
				return h, true
			}
		}
	}
}

// sizeOf returns the size of a file, or 0 if r is something else.
func sizeOf(r io.Reader) int64 {
	if file, ok := r.(fs.File); ok {
		if info, err := file.Stat(); err == nil {
			return info.Size()
		}
	}
	return 0
}

// readSessionBytes refuses a session that is too large, unread if its size is
// known.
func readSessionBytes(r io.Reader, size int64) ([]byte, error) {
	if size > maxSessionBytes {
		return nil, errSessionTooLarge
	}
	data, err := io.ReadAll(io.LimitReader(r, maxSessionBytes+1))
	if len(data) > maxSessionBytes {
		return nil, errSessionTooLarge
	}
	return data, err
}
