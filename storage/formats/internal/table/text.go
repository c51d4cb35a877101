package table

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/charset"
	"fixpoint/storage/formats/internal/limit"
)

// Text returns the lines of a text. A quoted field may hold line ends, and the
// lines that it spans are one row.
func Text(r io.Reader) Source {
	scanner := bufio.NewScanner(r)
	scanner.Buffer(make([]byte, charset.HeadSize), limit.Bytes)
	scanner.Split(new(lineSplitter).split)
	return (&text{scanner: scanner}).next
}

type text struct {
	scanner *bufio.Scanner
	ahead   []string
	// done counts the lines that have been returned.
	done int
	// inComment says that a /* has been opened.
	inComment bool
}

func (t *text) next() (*Row, error) {
	if !t.has(0) {
		if errors.Is(t.scanner.Err(), bufio.ErrTooLong) {
			return nil, fmt.Errorf("line %d: %w", t.done+1, limit.ErrTooLarge)
		}
		return nil, cmp.Or(t.scanner.Err(), io.EOF)
	}
	lines := t.span()
	r := Line(t.done+1, strings.Join(t.ahead[:lines], "\n"))
	t.ahead, t.done = t.ahead[lines:], t.done+lines
	if t.inComment || strings.HasPrefix(strings.TrimSpace(r.Text), "/*") {
		_, after, closed := strings.Cut(r.Text, "*/")
		if t.inComment = !closed; strings.TrimSpace(after) == "" {
			r.Kind = Comment
		}
	}
	return r, nil
}

var unicodeLineEnds = strings.NewReplacer("\u0085", "\n", "\u2028", "\n", "\u2029", "\n")

// has reports whether there is a line i ahead.
func (t *text) has(i int) bool {
	for len(t.ahead) <= i && t.scanner.Scan() {
		if line := t.scanner.Text(); charset.IsPlain(line) || len(line) > limit.LineBytes {
			t.ahead = append(t.ahead, line)
		} else {
			t.ahead = append(t.ahead, strings.Split(unicodeLineEnds.Replace(charset.Repair(line)), "\n")...)
		}
	}
	return i < len(t.ahead)
}

// span returns how many lines the next row takes. A quote that is not closed as
// CSV closes one is only text.
func (t *text) span() int {
	const mostLines = 5 * sudoku.MaxSide
	first := t.ahead[0]
	if strings.Count(first, `"`)%2 == 0 || strings.Contains(first, `"""`) || !opensField(first) {
		return 1
	}
	size := len(first)
	for i := 1; i < mostLines && size < limit.LineBytes && t.has(i); i++ {
		size += len(t.ahead[i])
		line := strings.ReplaceAll(t.ahead[i], `""`, "")
		_, after, closes := strings.Cut(line, `"`)
		switch {
		case !closes:
		case after != "" && strings.IndexByte(Separators, after[0]) < 0:
			return 1
		case strings.Count(line, `"`)%2 == 1:
			return i + 1
		}
	}
	return 1
}

func opensField(line string) bool {
	line = strings.ReplaceAll(line, `""`, "")
	quote := strings.LastIndexByte(line, '"')
	return quote == 0 || quote > 0 && strings.IndexByte(Separators, line[quote-1]) >= 0
}

// A lineSplitter ends a line at LF, CR or CRLF. It remembers how far it has
// searched, or a long line from a pipe would take quadratic time.
type lineSplitter struct{ searched int }

func (s *lineSplitter) split(data []byte, atEOF bool) (advance int, token []byte, err error) {
	end := s.searched
	for end < len(data) && data[end] != '\n' && data[end] != '\r' {
		end++
	}
	mayGoOn := end == len(data) || end+1 == len(data) && data[end] == '\r'
	if mayGoOn && !atEOF || len(data) == 0 {
		s.searched = end
		return 0, nil, nil
	}
	if s.searched = 0; bytes.HasPrefix(data[end:], []byte("\r\n")) {
		return end + 2, data[:end], nil
	}
	return min(end+1, len(data)), data[:end], nil
}
