package sudokumaker

import (
	"cmp"
	"fmt"

	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage/formats/internal/board"
	"fixpoint/storage/formats/internal/tree"
)

const (
	givensType         = 0
	regionsType        = 1
	lockoutType        = 407
	rowsAndColumnsType = 2003
)

// A constraintType is one of SudokuMaker's.
type constraintType struct {
	// name is a plural, for the notice and for errors.
	name string
	// kind is empty where no rule means the same.
	kind rule.Kind
	read func(*reader, rule.Kind)
}

var types = map[int]constraintType{
	givensType:  {"givens", "", nil},
	regionsType: {"regions", "", (*reader).readRegions},

	10: {"diagonals", rule.FallingDiagonal, (*reader).readDiagonal},
	11: {"diagonals", rule.RisingDiagonal, (*reader).readDiagonal},
	12: {"anti-king moves", rule.AntiKing, (*reader).readSwitch},
	13: {"anti-knight moves", rule.AntiKnight, (*reader).readSwitch},
	14: {"disjoint groups", rule.DisjointGroups, (*reader).readSwitch},
	15: {"non-consecutive neighbours", rule.NonConsecutive, (*reader).readNonConsecutive},
	16: {"global entropy", "", (*reader).readSwitch},

	100: {"even squares", rule.Even, (*reader).readMarkedCells},
	101: {"odd circles", rule.Odd, (*reader).readMarkedCells},
	102: {"maximums", rule.Maximum, (*reader).readMarkedCells},
	103: {"minimums", rule.Minimum, (*reader).readMarkedCells},

	200: {"white dots", rule.Difference, (*reader).readPairs},
	201: {"black dots", rule.Ratio, (*reader).readPairs},
	202: {"XV clues", rule.XV, (*reader).readPairs},

	300: {"thermometers", rule.Thermometer, (*reader).readThermometers},
	301: {"killer cages", rule.Cage, (*reader).readCages},
	302: {"clones", rule.Clone, (*reader).readClones},
	303: {"quadruples", rule.Quadruple, (*reader).readQuadruples},
	304: {"look-and-say cages", "", (*reader).readCages},
	305: {"extra regions", rule.ExtraRegion, (*reader).readExtraRegion},

	400:         {"renban lines", rule.Renban, (*reader).readLines},
	401:         {"whispers lines", rule.Whispers, (*reader).readLines},
	402:         {"palindromes", rule.Palindrome, (*reader).readLines},
	403:         {"between lines", rule.Between, (*reader).readLines},
	404:         {"region sum lines", rule.RegionSum, (*reader).readLines},
	405:         {"sequence lines", "", (*reader).readLines},
	406:         {"lines of digit groups", "", (*reader).readGroupLines},
	lockoutType: {"lockout lines", rule.Lockout, (*reader).readLines},
	408:         {"arrows", rule.Arrow, (*reader).readArrows},
	409:         {"double arrows", rule.DoubleArrow, (*reader).readLines},

	500: {"little killers", rule.LittleKiller, (*reader).readOutsideClues},
	501: {"sandwich sums", rule.Sandwich, (*reader).readOutsideClues},
	502: {"X-sums", rule.XSum, (*reader).readOutsideClues},
	503: {"skyscrapers", rule.Skyscraper, (*reader).readOutsideClues},
	504: {"numbered rooms", "", (*reader).readOutsideClues},

	600: {"row indexers", rule.RowIndexer, (*reader).readMarkedCells},
	601: {"column indexers", rule.ColumnIndexer, (*reader).readMarkedCells},

	1000: {"custom constraints", "", (*reader).readCustom},

	2000:               {"cosmetic lines", "", (*reader).readCosmeticLines},
	2001:               {"cosmetic cages", "", (*reader).readCages},
	2002:               {"cosmetic symbols", "", (*reader).readSymbols},
	rowsAndColumnsType: {"rows and columns", "", nil},

	4000: {"fog", "", (*reader).readSwitch},
	4001: {"fog", "", (*reader).readSwitch},
}

func typeOf(c *tree.Node) int { return whole(c.Get("type"), -1) }

func hasType(number int) func(*tree.Node) bool {
	return func(c *tree.Node) bool { return typeOf(c) == number }
}

func (r *reader) readConstraint(c *tree.Node) {
	t, known := types[typeOf(c)]
	r.current, r.name = c, t.name
	if !known {
		r.Ignore(fmt.Sprintf("constraints of type %.20q", c.Get("type").Value()))
	} else if t.read != nil {
		t.read(r, t.kind)
	}
}

// readCustom only names the constraint. Its JavaScript is never looked at.
func (r *reader) readCustom(rule.Kind) {
	if name := cmp.Or(board.Text(r.current.Get("name")), board.Text(r.current.Get("definition").Get("name"))); name != "" {
		r.name = fmt.Sprintf("the custom constraint %.30q", name)
	}
	r.Ignore(r.name)
}
