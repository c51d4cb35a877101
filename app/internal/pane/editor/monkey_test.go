package editor

import (
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/document"
	"fixpoint/internal/ruletest"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage"
)

// act does one thing that a user might, sensible or not.
func (b *bench) act(random *rand.Rand) {
	keys := []fyne.KeyName{
		fyne.KeyUp, fyne.KeyDown, fyne.KeyLeft, fyne.KeyRight, fyne.KeyEnd, fyne.KeyDelete, fyne.KeyBackspace,
		fyne.KeyEscape, fyne.KeySpace, fyne.KeyReturn, fyne.Key0, fyne.Key1, fyne.Key1, fyne.Key2, fyne.Key9,
	}
	key, cell := keys[random.IntN(len(keys))], func() int { return random.IntN(len(b.givens())) }
	switch n := random.IntN(46); {
	case n < 14:
		b.press(key)
	case n < 18:
		b.withShift(func() { b.press(key) })
	case n < 21:
		b.withCtrl(key)
	case n < 23:
		b.typeText(string("acgz.,+-"[random.IntN(8)]))
	case n < 29:
		b.drag(desktop.MouseButton(1<<random.IntN(3)), fyne.KeyModifier(random.IntN(2)), cell(), cell())
	case n < 31:
		b.grid.Palette().(fyne.Tappable).Tapped(&fyne.PointEvent{Position: fyne.NewPos(random.Float32()*190, random.Float32()*130)})
	case n < 33:
		b.use(slices.Sorted(maps.Keys(tools))[random.IntN(len(tools))])
	case n < 38:
		if c := b.menus.commands[random.IntN(len(b.menus.commands))]; c.Action != nil {
			c.Action()
			b.window.Canvas().OnTypedKey()(&fyne.KeyEvent{Name: fyne.KeyEscape})
		}
	case n < 39:
		b.doc.Undo()
	case n < 42:
		kinds := rule.Kinds()
		require.NoError(b.t, b.palette.Choose(kinds[random.IntN(len(kinds))]))
	case n < 44:
		b.about.clues.TypedKey(&fyne.KeyEvent{Name: key})
	case n < 45:
		b.doc.Apply(document.Resize(classic([]int{4, 6, 12}[random.IntN(3)], "")))
	default:
		b.doc.Replace(storage.Sheet{Puzzle: imported(random, []int{4, 6, 12}[random.IntN(3)])})
		b.doc.Apply(document.SetLabels("", []sudoku.Symbols{sudoku.Numbers, sudoku.FromZero, sudoku.Letters}[random.IntN(3)]))
	}
}

// imported returns a puzzle with a few rules and a drawing, as a file might have.
func imported(random *rand.Rand, side int) sudoku.Puzzle {
	p, kinds := classic(side, "12"), rule.Kinds()
	for range random.IntN(8) {
		p = p.Adding(ruletest.Random(random, kinds[random.IntN(len(kinds))], side))
	}
	p.Drawings = []sudoku.Drawing{{Form: sudoku.ShadeForm, Cells: []int{random.IntN(side * side)}}}
	return p
}

func TestRandomUseKeepsTheSheetSound(t *testing.T) {
	for seed := range uint64(3) {
		b, random := newBench(t, classic(9, "")), rand.New(rand.NewPCG(seed, 0))
		for step := range 400 {
			b.act(random)
			b.app.Drain()
			sheet := b.doc.Sheet()
			require.NoError(t, sheet.Puzzle.ValidateShape(), "seed %d, step %d", seed, step)
			for cell, marks := range sheet.Marks {
				require.True(t, sheet.Puzzle.Givens[cell] == 0 && marks[0] >= 1 && marks[len(marks)-1] <= sheet.Puzzle.Side, "seed %d, step %d", seed, step)
			}
		}
	}
}
