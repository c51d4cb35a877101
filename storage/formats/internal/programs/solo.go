package programs

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"fixpoint/internal/words"
	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cage"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/limit"
	"fixpoint/storage/formats/internal/table"
)

// isSolo recognises a game ID of Simon Tatham's Solo, such as "3x3k:...", alone
// or at the end of a link.
func isSolo(text string) bool {
	if strings.Contains(text, "solo.html#") {
		return true
	}
	if !strings.ContainsAny(text[:min(len(text), 20)], ":#") {
		return false
	}
	text = strings.TrimSpace(table.WithoutRemark(text))
	end := strings.IndexAny(text[:min(len(text), 20)], ":#")
	if end < 2 || end+1 == len(text) || strings.ContainsAny(text, " \t.") || text[end] == ':' && cell.IsDigits(text[end+1:]) {
		return false
	}
	size, flags := cutNumber(text[:end])
	return size > 0 && strings.IndexAny(flags, "xjk") == 0 && strings.Trim(flags, "0123456789abcdefghijklmnopqrstuvwxyz") == ""
}

// cutNumber returns the number at the start of text, or 0, and what follows.
func cutNumber(text string) (int, string) {
	rest := strings.TrimLeft(text, "0123456789")
	n, err := strconv.Atoi(text[:len(text)-len(rest)])
	if err != nil || n > limit.Items {
		return 0, rest
	}
	return n, rest
}

func readSolo(text string, _ entry.Options) (entry.Entry, error) {
	if _, fragment, ok := strings.Cut(text, "solo.html#"); ok {
		text, _ = url.PathUnescape(fragment)
	}
	parameters, description, ok := strings.Cut(strings.TrimSpace(table.WithoutRemark(text)), ":")
	if !ok {
		return entry.Entry{}, errors.New("this is a random seed of Solo, which holds no puzzle: copy the game ID from Game > Specific")
	}
	p, jigsaw, killer := soloParameters(parameters)
	if err := cell.CheckSide(p.Side); err != nil {
		return entry.Entry{}, err
	}
	parts := strings.SplitN(description, ",", 5)
	if want := 1 + cell.Count([]bool{jigsaw, killer, killer}, func(has bool) bool { return has }); len(parts) != want {
		return entry.Entry{}, fmt.Errorf("the Solo game ID has %s, and one that starts with %.20s needs %d", words.Count(len(parts), "part"), parameters, want)
	}
	var err error
	e := entry.Entry{Puzzle: p}
	if e.Puzzle.Givens, err = soloNumbers(parts[0], p.Side); err == nil && jigsaw {
		var regions []int
		if regions, err = soloGroups(parts[1], p.Side); err == nil {
			cell.SetRegions(&e, regions)
		}
	}
	if err == nil && killer {
		e.Puzzle.Cages, err = soloCages(parts[len(parts)-2], parts[len(parts)-1], p.Side)
	}
	return e, err
}

func soloParameters(text string) (p sudoku.Puzzle, jigsaw, killer bool) {
	rows, flags := cutNumber(text)
	columns, sized := rows, false
	if rest, ok := strings.CutPrefix(flags, "x"); ok && rest != "" && cell.IsDigits(rest[:1]) {
		columns, flags = cutNumber(rest)
		sized = true
	}
	flags, _, _ = strings.Cut(flags, "d") // the difficulty, which a letter follows
	jigsaw, killer = strings.Contains(flags, "j"), strings.Contains(flags, "k")
	p.Side, p.Box = rows*columns, sudoku.Box{Rows: rows, Columns: columns}
	if jigsaw && !sized {
		p.Side = rows
	}
	if strings.Contains(flags, "x") {
		p.Diagonals = sudoku.BothDiagonals
	}
	return p, jigsaw || rows == 1 || columns == 1, killer
}

// soloNumbers reads a number for each cell. A letter is a run of zeros.
func soloNumbers(code string, side int) ([]int, error) {
	var values []int
	for code != "" && len(values) <= side*side {
		switch c := code[0]; {
		case c >= 'a' && c <= 'z':
			values, code = append(values, make([]int, c-'a'+1)...), code[1:]
		case c == '_':
			code = code[1:]
		default:
			n, rest := cutNumber(code)
			if n == 0 {
				return nil, fmt.Errorf("the Solo game ID has %.10q where a value should be", code)
			}
			values, code = append(values, n), rest
		}
	}
	if len(values) != side*side {
		return nil, fmt.Errorf("the Solo game ID does not have the %d cells of a %d×%[2]d grid", side*side, side)
	}
	return values, nil
}

// soloGroups numbers the groups of cells that open edges join.
func soloGroups(code string, side int) ([]int, error) {
	across := side * (side - 1)
	open := soloEdges(code, 25, 2*across+1)
	if open == nil {
		// Solo itself reads a z as one edge more than it writes.
		if open = soloEdges(code, 26, 2*across+1); open == nil {
			return nil, errors.New("the walls of the Solo game ID do not fit its grid")
		}
	}
	walls := cell.NewWalls(side)
	for edge, isOpen := range open[:2*across] {
		switch line, place := edge%across/(side-1), edge%across%(side-1); {
		case isOpen:
		case edge < across:
			walls.Right[line*side+place] = 1
		default:
			walls.Below[place*side+line] = 1
		}
	}
	return walls.Groups(1), nil
}

// soloEdges lists which edges are open, or returns nil if the code is not for
// so many.
func soloEdges(code string, z, edges int) []bool {
	var open []bool
	for _, c := range code {
		switch {
		case len(open) > edges, c != '_' && (c < 'a' || c > 'z'):
			return nil
		case c == 'z':
			open = append(open, slices.Repeat([]bool{true}, z)...)
		case c == '_':
			open = append(open, false)
		default:
			open = append(append(open, slices.Repeat([]bool{true}, int(c-'a'+1))...), false)
		}
	}
	if len(open) != edges {
		return nil
	}
	return open
}

func soloCages(walls, sumCode string, side int) ([]sudoku.Cage, error) {
	groups, err := soloGroups(walls, side)
	if err != nil {
		return nil, err
	}
	sums, err := soloNumbers(sumCode, side)
	if err != nil {
		return nil, err
	}
	cages, ok := cage.FromMap(groups, cage.SumIn(sums))
	if !ok {
		return nil, errors.New("a cage of the Solo game ID has two sums")
	}
	return cages, nil
}

// IsSoloSave recognises a saved game of the puzzle collection that Solo is in.
func IsSoloSave(head []byte) bool { return bytes.HasPrefix(head, []byte("SAVEFILE:")) }

// ReadSoloSave reads the game ID from lines of the form KEY:length:value.
func ReadSoloSave(text string, o entry.Options) (entry.Entry, error) {
	saved := map[string]string{"GAME": "", "PARAMS": "", "CPARAMS": "", "DESC": ""}
	for line := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '\n' || r == '\r' }) {
		key, rest, _ := strings.Cut(line, ":")
		if _, wanted := saved[strings.TrimSpace(key)]; wanted {
			_, value, _ := strings.Cut(rest, ":")
			saved[strings.TrimSpace(key)] = strings.TrimSpace(value)
		}
	}
	if saved["GAME"] != "Solo" {
		return entry.Entry{}, fmt.Errorf("this is a saved game of %.20q, not of Solo", saved["GAME"])
	}
	return readSolo(cmp.Or(saved["CPARAMS"], saved["PARAMS"])+":"+saved["DESC"], o)
}
