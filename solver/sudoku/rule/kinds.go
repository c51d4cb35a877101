package rule

import "fmt"

// table has a row for each kind. The checkers are in holds.go, and what the
// solver is told is in units.go and constraints.go.
var table = []row{
	{
		kind: FallingDiagonal, title: "Falling diagonal", noun: "diagonal from the top left", shape: Switch, symmetric: true,
		sentence: says("Digits do not repeat on the marked diagonal from the top left."),
		holds:    fallingDiagonalHolds, units: fallingDiagonal,
	}, {
		kind: RisingDiagonal, title: "Rising diagonal", noun: "diagonal from the bottom left", shape: Switch, symmetric: true,
		sentence: says("Digits do not repeat on the marked diagonal from the bottom left."),
		holds:    risingDiagonalHolds, units: risingDiagonal,
	}, {
		kind: AntiKnight, title: "Anti-knight", noun: "anti-knight rule", shape: Switch, symmetric: true,
		sentence: says("Cells a knight's move apart hold different digits."),
		holds:    antiKnightHolds, units: knightMoves,
	}, {
		kind: AntiKing, title: "Anti-king", noun: "anti-king rule", shape: Switch, symmetric: true,
		sentence: says("Cells a king's move apart hold different digits."),
		holds:    antiKingHolds, units: kingMoves,
	}, {
		kind: DisjointGroups, title: "Disjoint groups", noun: "disjoint groups rule", shape: Switch, symmetric: true, needsRegions: true,
		sentence: says("Cells in the same position in their boxes or regions hold different digits."),
		holds:    disjointGroupsHold, units: disjointGroups,
	}, {
		kind: NonConsecutive, title: "Non-consecutive", noun: "non-consecutive rule", shape: Switch, exemptedBy: []Kind{Difference, Ratio},
		sentence: says("Cells that share an edge do not hold consecutive digits, unless a dot joins them."),
		holds:    nonConsecutiveHolds, constraints: nonConsecutive,
	}, {
		kind: NegativeRatio, title: "All black dots given", noun: "rule that all black dots are given", shape: Switch, exemptedBy: []Kind{Difference, Ratio},
		sentence: says("Cells that share an edge but no dot are not in the ratio of any black dot. With no black dots, they are not in the ratio 1:2."),
		holds:    negativeRatioHolds, constraints: negativeRatio,
	}, {
		kind: NegativeXV, title: "All X and V given", noun: "rule that every X and V is given", shape: Switch, exemptedBy: []Kind{XV},
		sentence: says("Cells that share an edge and no X or V add up to neither 10 nor 5."),
		holds:    negativeXVHolds, constraints: negativeXV,
	},

	{
		kind: Odd, title: "Odd", noun: "odd circle", shape: Cell,
		sentence: says("A grey circle holds an odd digit."),
		holds:    oddHolds, constraints: parity(1),
	}, {
		kind: Even, title: "Even", noun: "even square", shape: Cell,
		sentence: says("A grey square holds an even digit."),
		holds:    evenHolds, constraints: parity(0),
	}, {
		kind: Minimum, title: "Minimum", noun: "minimum", shape: Cell, exemptedBy: []Kind{Minimum},
		sentence: says("A cell with inward marks is smaller than each edge neighbour without them."),
		holds:    minimumHolds, constraints: extremum,
	}, {
		kind: Maximum, title: "Maximum", noun: "maximum", shape: Cell, exemptedBy: []Kind{Maximum},
		sentence: says("A cell with outward marks is greater than each edge neighbour without them."),
		holds:    maximumHolds, constraints: extremum,
	}, {
		kind: PencilMarks, title: "Given pencil marks", noun: "list of pencil marks", shape: Cell, hasValues: true,
		sentence: says("A cell with given pencil marks holds one of them."),
		holds:    pencilMarksHold, constraints: pencilMarks,
	}, {
		kind: RowIndexer, title: "Row indexer", noun: "row indexer", shape: Cell,
		sentence: says("A row indexer holds the row in which its column has the indexer's own row number."),
		holds:    rowIndexerHolds, constraints: rowIndexer,
	}, {
		kind: ColumnIndexer, title: "Column indexer", noun: "column indexer", shape: Cell,
		sentence: says("A column indexer holds the column in which its row has the indexer's own column number."),
		holds:    columnIndexerHolds, constraints: columnIndexer,
	}, {
		kind: BoxIndexer, title: "Box indexer", noun: "box indexer", shape: Cell, needsRegions: true,
		sentence: says("A box indexer holds the position, in reading order, at which its box has the indexer's own position."),
		holds:    boxIndexerHolds, constraints: boxIndexer,
	},

	{
		kind: Difference, title: "White kropki dot", noun: "white dot", shape: Pair, numbers: number("difference", 0, 1),
		sentence: saysUnless(1, "Digits joined by a white dot are consecutive.", "Digits joined by a white dot with a number differ by that number."),
		holds:    differenceHolds, constraints: difference,
	}, {
		kind: Ratio, title: "Black kropki dot", noun: "black dot", shape: Pair, numbers: number("ratio", 1, 2),
		sentence: saysUnless(2, "Of two digits joined by a black dot, one is twice the other.", "Of two digits joined by a black dot with a number, one is that many times the other."),
		holds:    ratioHolds, constraints: ratio,
	}, {
		kind: XV, title: "XV", noun: "X or V", nouns: map[int]string{10: "X", 5: "V"}, shape: Pair,
		numbers: number("sum", 5, 10), validate: isXOrV,
		sentence: says("Digits joined by an X add up to 10, and those joined by a V to 5."),
		holds:    sumHolds, constraints: pairSum,
	},

	{
		kind: Quadruple, title: "Quadruple", noun: "quadruple", shape: Corner, hasValues: true,
		sentence: says("The digits in a circle on a corner all appear in the cells around it."),
		holds:    quadrupleHolds, constraints: quadruple,
	},

	{
		kind: Cage, title: "Killer cage", noun: "cage", shape: Group, numbers: number("sum", 0, 0),
		sentence: says("Digits in a cage do not repeat, and add up to the number in its corner if it has one."),
		holds:    cageHolds, units: ownCells, constraints: cageSum,
	}, {
		kind: ExtraRegion, title: "Extra region", noun: "extra region", shape: Group, symmetric: true,
		sentence: says("Digits do not repeat in a shaded region."),
		holds:    extraRegionHolds, units: ownCells,
	},

	{
		kind: Clone, title: "Clone", noun: "clone", shape: Copies, symmetric: true,
		sentence: says("Areas marked as clones hold the same digits in the same places."),
		holds:    cloneHolds, constraints: clone,
	},

	{
		kind: Thermometer, title: "Thermometer", noun: "thermometer", shape: Line,
		sentence: says("Digits on a thermometer increase from its bulb."),
		holds:    thermometerHolds, constraints: rising(1),
	}, {
		kind: SlowThermometer, title: "Slow thermometer", noun: "slow thermometer", shape: Line,
		sentence: says("Digits on a slow thermometer increase or stay the same from its bulb."),
		holds:    slowThermometerHolds, constraints: rising(0),
	}, {
		kind: Arrow, title: "Arrow", noun: "arrow", shape: Line, numbers: number("cells in the bulb", 1, 1), validate: hasBulbAndShaft,
		sentence: saysUnless(1, "Digits on an arrow add up to the digit in its circle.", "Digits on an arrow add up to the number written in its pill."),
		holds:    arrowHolds, constraints: arrow,
	}, {
		kind: DoubleArrow, title: "Double arrow", noun: "double arrow", shape: Line, validate: hasInnerCell,
		sentence: says("Digits on a double arrow add up to the sum of its two circles."),
		holds:    doubleArrowHolds, constraints: doubleArrow,
	}, {
		kind: Whispers, title: "German whispers", noun: "whispers line", shape: Line,
		numbers: func(side int) Numbers { return Numbers{"least difference", 1, (side + 1) / 2} },
		sentence: func(r Rule, side int) string {
			if r.Number != (side+1)/2 {
				return "Neighbours on a whispers line with a number differ by at least that number."
			}
			return fmt.Sprintf("Neighbours on a whispers line differ by at least %d.", r.Number)
		},
		holds: whispersHold, constraints: whispers,
	}, {
		kind: Renban, title: "Renban", noun: "renban", shape: Line, validate: fitsTheValues,
		sentence: says("A renban line holds consecutive digits, in any order and without repeats."),
		holds:    renbanHolds, units: ownCells, constraints: renban,
	}, {
		kind: Nabner, title: "Nabner", noun: "nabner", shape: Line,
		sentence: says("No two digits on a nabner line are equal or consecutive."),
		holds:    nabnerHolds, units: ownCells, constraints: nabner,
	}, {
		kind: Palindrome, title: "Palindrome", noun: "palindrome", shape: Line, symmetric: true,
		sentence: says("A palindrome line reads the same from either end."),
		holds:    palindromeHolds, constraints: palindrome,
	}, {
		kind: RegionSum, title: "Region sum line", noun: "region sum line", shape: Line, needsRegions: true,
		sentence: says("The borders of boxes or regions cut a region sum line into parts with the same sum."),
		holds:    regionSumHolds, constraints: regionSum,
	}, {
		kind: Entropic, title: "Entropic line", noun: "entropic line", shape: Line,
		sentence: func(_ Rule, side int) string {
			low := lowBand(side)
			return fmt.Sprintf("Any three cells in a row on an entropic line hold a low digit (%s), a middle one (%s) and a high one (%s).",
				span(1, low), span(low+1, side-low), span(side-low+1, side))
		},
		holds: entropicHolds, constraints: entropic,
	}, {
		kind: Modular, title: "Modular line", noun: "modular line", shape: Line,
		sentence: says("Any three cells in a row on a modular line leave different remainders when divided by 3."),
		holds:    modularHolds, constraints: modular,
	}, {
		kind: Between, title: "Between line", noun: "between line", shape: Line,
		sentence: says("Digits on a between line lie strictly between those in its two circles."),
		holds:    betweenHolds, constraints: between,
	}, {
		kind: Lockout, title: "Lockout line", noun: "lockout line", shape: Line,
		numbers: func(side int) Numbers { return Numbers{"least difference", 1, side / 2} },
		sentence: func(r Rule, side int) string {
			const rest = ", and its other digits lie strictly outside their range."
			if r.Number != side/2 {
				return "The diamonds of a lockout line with a number differ by at least that number" + rest
			}
			return fmt.Sprintf("The diamonds of a lockout line differ by at least %d%s", r.Number, rest)
		},
		holds: lockoutHolds, constraints: lockout,
	}, {
		kind: Zipper, title: "Zipper line", noun: "zipper line", shape: Line,
		sentence: says("Digits equally far from the middle of a zipper line have the same sum, which is the middle digit if there is one."),
		holds:    zipperHolds, constraints: zipper,
	},

	{
		kind: Sandwich, title: "Sandwich", noun: "sandwich", shape: Outside, numbers: number("sum", 0, 0),
		sentence: func(_ Rule, side int) string {
			return fmt.Sprintf("A sandwich clue is the sum of the digits between the 1 and the %d in its row or column.", side)
		},
		holds: sandwichHolds, constraints: sandwich,
	}, {
		kind: XSum, title: "X-sum", noun: "X-sum", shape: Outside, numbers: number("sum", 1, 1),
		sentence: says("An X-sum clue is the sum of the first X digits from its side, where X is the first of them."),
		holds:    xSumHolds, constraints: xSum,
	}, {
		kind: Skyscraper, title: "Skyscraper", noun: "skyscraper clue", shape: Outside, numbers: number("count", 1, 1),
		sentence: says("A skyscraper clue counts the digits in its row or column that are greater than all those nearer to it."),
		holds:    skyscraperHolds, constraints: skyscraper,
	},

	{
		kind: LittleKiller, title: "Little killer", noun: "little killer", shape: OutsideDiagonal, numbers: number("sum", 1, 1),
		sentence: says("A little killer clue is the sum of the diagonal that its arrow points along, where digits may repeat."),
		holds:    sumHolds, constraints: littleKiller,
	},
}

func says(sentence string) func(Rule, int) string { return func(Rule, int) string { return sentence } }

// saysUnless has one sentence for the usual number, which is not drawn, and one
// for any other.
func saysUnless(usual int, sentence, otherwise string) func(Rule, int) string {
	return func(r Rule, _ int) string {
		if r.Number == usual {
			return sentence
		}
		return otherwise
	}
}

func number(label string, least, usual int) func(int) Numbers {
	return func(int) Numbers { return Numbers{label, least, usual} }
}

func span(lo, hi int) string {
	if lo == hi {
		return fmt.Sprint(lo)
	}
	return fmt.Sprintf("%d to %d", lo, hi)
}
