package editor

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"fixpoint/app/internal/pane/gridform"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/widgets"
)

// A command is a menu item that knows when it applies and when it is ticked.
type command struct {
	*fyne.MenuItem
	enabled, checked func() bool
	// label, if set, words the item afresh.
	label func() string
}

func (c *command) on(modifier fyne.KeyModifier, key fyne.KeyName) *command {
	c.Shortcut = &desktop.CustomShortcut{KeyName: key, Modifier: modifier}
	return c
}

func (c *command) ctrl(key fyne.KeyName) *command { return c.on(fyne.KeyModifierShortcutDefault, key) }

func (c *command) tickedIf(checked func() bool) *command {
	c.checked = checked
	return c
}

// onlyIf replaces the usual condition, which is that there is a puzzle.
func (c *command) onlyIf(enabled func() bool) *command {
	c.enabled = enabled
	return c
}

// menus holds the editor's part of the main menu.
type menus struct {
	editor             *Editor
	commands           []*command
	edit, view, puzzle []*fyne.MenuItem
	// play is the part of puzzle that the Play view also has behind a button.
	play []*fyne.MenuItem
}

// EditItems returns the editor's items for the Edit menu.
func (e *Editor) EditItems() []*fyne.MenuItem { return e.menus.edit }

// ViewItems returns the editor's items for the View menu.
func (e *Editor) ViewItems() []*fyne.MenuItem { return e.menus.view }

// PuzzleMenu returns the menu for rules, checks and the generator.
func (e *Editor) PuzzleMenu() *fyne.Menu { return fyne.NewMenu("Puzzle", e.menus.puzzle...) }

func newMenus(e *Editor) *menus {
	m := &menus{editor: e}
	often, more := m.playItems()
	m.edit, m.view, m.play = m.editItems(), m.viewItems(), more
	m.puzzle = slices.Concat(m.puzzleItems(), []*fyne.MenuItem{fyne.NewMenuItemSeparator()}, often, more)
	return m
}

func (m *menus) add(label string, action func()) *command {
	c := &command{enabled: m.editor.hasPuzzle, checked: func() bool { return false }}
	// Fyne sends a shortcut to an item that is disabled or behind a dialog too.
	c.MenuItem = fyne.NewMenuItem(label, func() {
		if c.enabled() && m.editor.window.Canvas().Overlays().Top() == nil {
			action()
		}
	})
	m.commands = append(m.commands, c)
	return c
}

func (m *menus) submenu(label string, items ...*fyne.MenuItem) *fyne.MenuItem {
	c := m.add(label, nil)
	c.Action, c.ChildMenu = nil, fyne.NewMenu("", items...)
	return c.MenuItem
}

// toggle returns an item for one of the grid's options.
func (m *menus) toggle(label string, option func(*widgets.GridOptions) *bool) *command {
	e := m.editor
	flip := func(o *widgets.GridOptions) { *option(o) = !*option(o) }
	return m.add(label, func() { e.configure(flip) }).tickedIf(func() bool { return *option(&e.options) })
}

// flag returns an item for something that is drawn or not.
func (m *menus) flag(label string, on *bool) *command {
	return m.add(label, func() {
		*on = !*on
		m.editor.refresh()
	}).tickedIf(func() bool { return *on })
}

// unlocked reports whether the puzzle itself may be changed.
func (m *menus) unlocked() bool { return m.editor.hasPuzzle() && m.editor.view != Play }

func (m *menus) toolItems() (items []*fyne.MenuItem) {
	e := m.editor
	add := func(label string, action func()) *command {
		c := m.add(label, e.thenFocus(action)).on(fyne.KeyModifierAlt, fyne.KeyName(rune('0'+(len(items)+1)%10)))
		items = append(items, c.MenuItem)
		return c
	}
	drawing := func(kind rule.Kind) func() bool {
		return func() bool { return e.options.Tool == widgets.RuleTool && e.options.Kind == kind }
	}
	addTool := func(label string, tool widgets.GridTool) {
		add(label, func() { e.use(tool) }).tickedIf(func() bool { return e.options.Tool == tool })
	}
	addTool("Givens", widgets.GivenTool)
	addTool("Centre Marks", widgets.MarkTool)
	addTool("Values", widgets.PlayTool)
	addTool("Regions", widgets.RegionTool)
	add("Cages", func() { e.useRule(rule.Cage) }).tickedIf(drawing(rule.Cage))
	add("Choose a Rule…", e.palette.Show).onlyIf(m.unlocked)
	add("Select Clues", func() { e.useRule("") }).tickedIf(drawing(""))
	add("List of Clues", e.focusClues).onlyIf(func() bool { return e.hasPuzzle() && e.about.clues.Length() > 0 })
	addTool("Corner Marks", widgets.CornerTool)
	addTool("Colours", widgets.ColourTool)
	return items
}

func (m *menus) editItems() []*fyne.MenuItem {
	e := m.editor
	var symmetries []*fyne.MenuItem
	for _, s := range sudoku.Symmetries() {
		symmetries = append(symmetries, m.add(gridform.SymmetryName(s), func() { e.configure(func(o *widgets.GridOptions) { o.Symmetry = s }) }).
			tickedIf(func() bool { return e.options.Symmetry == s }).MenuItem)
	}
	solved := func() bool { return e.hasPuzzle() && e.sheet().Solution != nil }
	return []*fyne.MenuItem{
		m.submenu("Tool", m.toolItems()...),
		m.submenu("Symmetry of Givens", symmetries...),
		m.toggle("Move On After Each Value", func(o *widgets.GridOptions) *bool { return &o.TypeThrough }).ctrl(fyne.KeyT).MenuItem,
		fyne.NewMenuItemSeparator(),
		m.submenu("Clear",
			m.add("My Values and Pencil Marks", e.clearPlay).MenuItem,
			m.add("Givens", e.clearGivens).onlyIf(m.unlocked).MenuItem,
			m.add("Rules", e.clearRules).onlyIf(m.unlocked).MenuItem,
			m.add("Drawings", e.clearDrawings).onlyIf(func() bool { return m.unlocked() && len(e.sheet().Puzzle.Drawings) > 0 }).MenuItem,
		),
		m.add("Make Selected Cells Givens", e.keepSolution).ctrl(fyne.KeyI).onlyIf(func() bool { return solved() && m.unlocked() }).MenuItem,
		m.add("Hide Solution", e.hideSolution).ctrl(fyne.KeyH).onlyIf(func() bool { return solved() || e.play.Revealed() }).MenuItem,
		m.add("Copy Candidates to Pencil Marks", e.keepCandidates).onlyIf(func() bool { return e.propagator.values != nil }).MenuItem,
	}
}

func (m *menus) viewItems() []*fyne.MenuItem {
	e := m.editor
	var overlayItems []*fyne.MenuItem
	for _, o := range e.overlays.list() {
		overlayItems = append(overlayItems, m.flag(o.name, o.on).MenuItem)
	}
	return []*fyne.MenuItem{
		m.add("Zoom In", e.zoomIn).ctrl(fyne.KeyEqual).MenuItem,
		m.add("Zoom Out", e.zoomOut).ctrl(fyne.KeyMinus).MenuItem,
		m.add("Zoom to Fit", e.grid.Fit).ctrl(fyne.KeyF).MenuItem,
		fyne.NewMenuItemSeparator(),
		m.toggle("Highlight Row, Column and Equal Values", func(o *widgets.GridOptions) *bool { return &o.Plain }).
			tickedIf(func() bool { return !e.options.Plain }).MenuItem,
		m.add("Show Candidates", e.toggleCandidates).ctrl(fyne.KeyD).tickedIf(e.showsCandidates).MenuItem,
		m.flag("Mark Faulty and Ambiguous Cells", &e.evidence).MenuItem,
		m.flag("List a Clue's Combinations", &e.combinations.on).MenuItem,
		m.submenu("Show During a Search", overlayItems...),
	}
}

// offered returns an item that follows one of the verdict's offers.
func (m *menus) offered(usual string, current func() offer) *command {
	c := m.add(usual, taking(current)).onlyIf(func() bool { return m.editor.hasPuzzle() && current().take != nil })
	c.label = func() string { return cmp.Or(current().item, usual) }
	return c
}

func (m *menus) puzzleItems() []*fyne.MenuItem {
	e := m.editor
	sound := func() bool { return e.hasPuzzle() && e.judge.err == nil }
	return []*fyne.MenuItem{
		m.add("Properties…", e.askProperties).ctrl(fyne.KeyL).MenuItem,
		m.add("Generate…", e.AskGenerate).ctrl(fyne.KeyG).onlyIf(func() bool { return true }).MenuItem,
		fyne.NewMenuItemSeparator(),
		m.offered(addSuggestion, e.nextOffer).on(fyne.KeyModifierShortcutDefault|fyne.KeyModifierShift, fyne.KeyG).MenuItem,
		m.offered(decideCandidates, e.asideOffer).MenuItem,
		m.add("Count Solutions…", e.askCount).ctrl(fyne.KeyU).onlyIf(sound).MenuItem,
		m.add("Find Redundant Clues", e.askRedundant).ctrl(fyne.KeyJ).
			onlyIf(func() bool { return e.hasPuzzle() && e.judge.mayHaveRedundant() }).MenuItem,
	}
}

// show ticks and greys the items. Fyne rebuilds the whole menu bar to show
// that, so it is asked to only after a change.
func (m *menus) show() {
	changed := false
	for _, c := range m.commands {
		disabled, checked := !c.enabled(), c.checked()
		changed = changed || disabled != c.Disabled || checked != c.Checked
		c.Disabled, c.Checked = disabled, checked
		if c.label != nil && !disabled && c.label() != c.Label {
			c.Label, changed = c.label(), true
		}
	}
	if main := m.editor.window.MainMenu(); changed && main != nil {
		main.Refresh()
	}
}
