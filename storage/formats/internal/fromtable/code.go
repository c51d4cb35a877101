package fromtable

import (
	"cmp"
	"errors"
	"io"
	"strings"
	"unicode"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/fromtree"
	"fixpoint/storage/formats/internal/limit"
	"fixpoint/storage/formats/internal/table"
	"fixpoint/storage/formats/internal/tree"
)

// maxScope is how many variables are gathered before they are searched.
const maxScope = 2000

// readStatement reads a row of a program, with the rows that its brackets span,
// if it holds a grid or rules.
func (t *reader) readStatement(r *table.Row) int {
	if r.Kind != table.Content && !strings.ContainsAny(r.Text, "[{") || !opensStatement(r.Text) {
		return 0
	}
	streamed := false
	parser := tree.NewParser(&rowReader{rows: t.rows}, r.Line, func(piece *tree.Node) (bool, error) {
		finds := fromtree.Piece(piece, t.settings())
		if finds != nil {
			t.found()
			t.emit(finds)
			streamed = true
		}
		return finds != nil, nil
	})
	statement, err := parser.Next()
	if err != nil {
		return t.refuseStatement(r, err, streamed)
	}
	holdsData := streamed || fromtree.HoldsData(statement, t.settings())
	if t.scope == nil {
		t.scope = &tree.Node{Kind: tree.Object, Line: statement.Line}
	}
	if holdsData || parser.Line() == r.Line+1 && len(t.scope.Items) < maxScope {
		t.scope.Items = append(t.scope.Items, statement.Items...)
	}
	if !holdsData {
		return 0
	}
	if t.rows.Restart(); len(t.scope.Items) >= maxScope {
		t.closeScope()
	}
	t.out.omit(cmp.Or(t.heading.dropped, t.heading.title))
	t.heading.title, t.heading.dropped = "", ""
	taken := 1
	for next := t.rows.Peek(taken); next != nil && next.Origin == r.Origin && next.Line < parser.Line(); next = t.rows.Peek(taken) {
		taken++
	}
	return taken
}

// refuseStatement reports JSON that is damaged. Other text with a stray bracket
// or quote is read row by row.
func (t *reader) refuseStatement(r *table.Row, err error, streamed bool) int {
	if _, damaged := errors.AsType[*entry.LineError](err); !damaged || streamed {
		t.fail(cmp.Or(errors.Unwrap(err), err))
		return 1
	}
	if strings.HasPrefix(r.Text, `{"`) {
		t.takeLine(r, entry.Entry{}, errors.Unwrap(err))
		return 1
	}
	return 0
}

// opensObject tells the brace that starts indented JSON from that of a block of code.
func (t *reader) opensObject(r *table.Row) bool {
	if strings.TrimSpace(r.Text) != "{" {
		return false
	}
	next := t.rows.Peek(1)
	return next != nil && strings.HasPrefix(strings.TrimSpace(next.Raw), `"`) && strings.Contains(next.Raw, `":`)
}

// opensStatement passes over a lone row of cells in brackets, and over prose.
func opensStatement(text string) bool {
	text = strings.TrimSpace(text)
	if !strings.ContainsAny(text, "=[{(") {
		return false
	}
	if len(text) > limit.LineBytes {
		return strings.ContainsAny(text, "[{")
	}
	if strings.IndexAny(text, "[{(") == 0 {
		flat := !strings.ContainsAny(text[1:], "[{(:") && strings.ContainsAny(text, "]})")
		return !flat || strings.Contains(text, `"`) && len(text) > 80
	}
	text = table.WithoutRemark(text)
	return strings.Contains(text, "=") || strings.ContainsAny(text, "[{") || strings.Contains(text, "((") || strings.Contains(text, `("`) || strings.HasSuffix(text, "(")
}

// closeScope searches the variables that have been gathered.
func (t *reader) closeScope() {
	if t.scope == nil {
		return
	}
	finds := fromtree.Code(t.scope, t.settings())
	t.scope = nil
	if finds.Sure == nil && finds.Doubtful != nil {
		t.out.omit("an array")
		t.suspectRather(finds.Doubtful...)
	}
	t.emit(finds.Sure)
}

// A rowReader reads the next rows without dropping them. It stops where the rows
// are plainly no longer code, so that a stray bracket costs little.
type rowReader struct {
	rows *table.Queue
	next int
	rest string
	// plain counts the rows since the last one with any punctuation of code.
	plain int
}

func (r *rowReader) Read(p []byte) (int, error) {
	if r.rest == "" {
		row := r.rows.Peek(r.next)
		if row == nil || r.next > 0 && (r.rows.HalfSpent() || r.plain > 2*sudoku.MaxSide) {
			return 0, io.EOF
		}
		if r.plain++; strings.ContainsAny(row.Text, `[]{}(),;="'`) {
			r.plain = 0
		}
		r.rows.Spend(&table.Row{})
		r.next, r.rest = r.next+1, row.Raw+"\n"
	}
	n := copy(p, r.rest)
	r.rest = r.rest[n:]
	return n, nil
}

// looksLikeCode recognises a line that was never meant to be a grid's.
func looksLikeCode(text string) bool {
	return strings.ContainsAny(text, "(=") && len(text) < limit.RowBytes && 3*cell.Count([]rune(text), unicode.IsLower) > len(strings.TrimSpace(text))
}
