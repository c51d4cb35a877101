package editor

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/pane/rulepalette"
	"fixpoint/internal/control"
	"fixpoint/internal/gesture"
	"fixpoint/widgets"
)

// A rulePanel shows the rule in hand, and how it is drawn.
type rulePanel struct {
	*fyne.Container
	card     *rulepalette.Card
	selector *control.Button
	hint     *widget.Label
}

func newRulePanel(e *Editor) *rulePanel {
	p := &rulePanel{card: rulepalette.NewCard(), hint: control.Hint("")}
	p.selector = control.NewButton("Select", nil, e.thenFocus(func() { e.useRule("") }))
	buttons := container.NewBorder(nil, nil, nil, p.selector, control.NewButton("Choose a rule…", theme.SearchIcon(), e.palette.Show))
	p.Container = container.NewVBox(buttons, control.Tight(p.card.Container, p.hint))
	return p
}

// showRule fits the panel and the keypad to the selected clue, or else to the tool.
func (t *toolbox) showRule() {
	e, p := t.editor, t.rule
	puzzle, kind, drawsRules := e.doc.Sheet().Puzzle, e.options.Kind, e.options.Tool == widgets.RuleTool
	if index, ok := e.grid.SelectedRule(); ok && index < len(e.about.clues.rules) {
		kind = e.about.clues.rules[index].Kind
	}
	keypad := !drawsRules || gesture.IsTyped(kind, puzzle.Side)
	changed := p.Visible() != drawsRules || t.keypad.Visible() != keypad || p.card.Visible() != (kind != "")
	control.SetVisible(p.Container, drawsRules)
	control.SetVisible(t.keypad, keypad)
	if control.SetVisible(p.card.Container, kind != ""); kind != "" {
		p.card.Display(kind, puzzle.Side)
	}
	control.Enable(e.options.Kind != "", p.selector)
	mouse, keys := e.grid.RuleHint()
	if control.SetText(p.hint, mouse+"\n"+keys); changed {
		t.panel.Refresh()
	}
}
