package booklet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fixpoint/app/internal/headless/paged"
	"fixpoint/internal/words"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage"
	"fixpoint/widgets/render"
)

// A puzzle is what is printed of a sheet: neither a player's work nor its own solution.
type puzzle struct {
	sudoku.Puzzle
	symbols              sudoku.Symbols
	title, author, rules string
	// ownRules says that the setter's words or drawings may state rules that the search does not know.
	ownRules bool
}

// printed also lists the parts, such as "title", that the font cannot show whole.
func printed(sheet storage.Sheet) (p puzzle, unprintable []string) {
	printable := func(part, text string) string {
		text, whole := paged.Printable(text)
		if !whole && !slices.Contains(unprintable, part) {
			unprintable = append(unprintable, part)
		}
		return text
	}
	p = puzzle{
		Puzzle: sheet.Puzzle, symbols: alphabetOf(sheet), rules: strings.TrimSpace(printable("rules", sheet.Text)),
		title: words.OnOneLine(printable("title", sheet.Title)), author: words.OnOneLine(printable("author", sheet.Author)),
	}
	for _, drawing := range p.Drawings {
		printable("drawings", drawing.Text)
	}
	if p.ownRules = p.rules != "" || len(p.Drawings) > 0; p.rules == "" {
		p.rules = p.RulesText() + p.symbolsText()
	}
	return p, unprintable
}

func alphabetOf(sheet storage.Sheet) sudoku.Symbols {
	return render.Grid{Puzzle: sheet.Puzzle, Symbols: sheet.Symbols}.Alphabet()
}

// symbolsText keeps the rules, which speak of digits, true of a grid in other symbols.
func (p puzzle) symbolsText() string {
	var symbols []string
	plain := true
	for value := 1; value <= p.Side; value++ {
		symbols = append(symbols, p.symbols.Format(value))
		plain = plain && p.symbols.Format(value) == sudoku.Numbers.Format(value)
	}
	if plain {
		return ""
	}
	return fmt.Sprintf("\nHere 1 to %d are written %s.", p.Side, strings.Join(symbols, " "))
}

// grid returns the picture of the givens, and of a solution unless that is nil.
func (p puzzle) grid(solution []int) render.Grid {
	return render.NewGrid(p.Puzzle, solution, p.symbols)
}

// cellsAcross counts the room for outside clues too.
func (p puzzle) cellsAcross() float64 {
	m := render.Grid{Puzzle: p.Puzzle}.Margins()
	return float64(p.Side) + max(m.Left+m.Right, m.Top+m.Bottom)
}

// kind names the puzzle's sort and size, as in "Killer 9×9".
func (p puzzle) kind() string {
	sort := "Classic"
	switch jigsaw := p.Regions != nil; {
	case !jigsaw && p.Box != sudoku.Box{} && len(p.Drawings) == 0 && p.onlyKind() != "":
		sort = p.onlyKind().Title()
		if p.onlyKind() == rule.Whispers { // which need not be German
			sort = "Whispers"
		}
	case len(p.Rules)+len(p.Drawings) > 0, jigsaw && len(p.AllRules()) > 0, len(p.Cages) > 0 && p.Diagonals != 0:
		sort = "Variant"
	case len(p.Cages) > 0:
		sort = "Killer"
	case p.Diagonals != 0:
		sort = "Diagonal"
	case jigsaw:
		sort = "Jigsaw"
	case p.Box == sudoku.Box{}:
		sort = "Latin square"
	}
	return fmt.Sprintf("%s %d×%[2]d", sort, p.Side)
}

// onlyKind returns that of the puzzle's Rules, if they are all alike and there is no other.
func (p puzzle) onlyKind() rule.Kind {
	if len(p.Rules) == 0 || slices.ContainsFunc(p.AllRules(), func(r rule.Rule) bool { return r.Kind != p.Rules[0].Kind }) {
		return ""
	}
	return p.Rules[0].Kind
}

// byline is "by" and a name, or nothing.
func byline(author string) string {
	if author == "" {
		return ""
	}
	return "by " + author
}

// name is the puzzle's title, or else its kind.
func (p puzzle) name() string { return cmp.Or(p.title, p.kind()) }
