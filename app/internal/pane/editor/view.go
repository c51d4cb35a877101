package editor

import (
	"slices"

	"fixpoint/solver/sudoku/rule"
	"fixpoint/widgets"
)

// A View is what a person is doing with the puzzle. The window shows only what
// that needs.
type View string

// The views, as the settings store them.
const (
	Set   View = "set"
	Solve View = "solve"
	Play  View = "play"
)

// viewTools lists each view's tools, the one that it starts with first.
var viewTools = map[View][]widgets.GridTool{
	Set:   {widgets.GivenTool, widgets.RegionTool, widgets.RuleTool},
	Solve: {widgets.GivenTool},
	Play:  {widgets.PlayTool, widgets.MarkTool, widgets.CornerTool, widgets.ColourTool},
}

func (v View) offers(tool widgets.GridTool) bool { return slices.Contains(viewTools[v], tool) }

// with returns v if it has a tool, or else the view that does.
func (v View) with(tool widgets.GridTool) View {
	switch {
	case v.offers(tool):
		return v
	case Play.offers(tool):
		return Play
	}
	return Set
}

// View returns the view that is open.
func (e *Editor) View() View { return e.view }

// RestoreView opens a view before any puzzle is, if it knows the name.
func (e *Editor) RestoreView(view View) {
	if viewTools[view] == nil {
		view = Solve
	}
	e.enter(view, viewTools[view][0])
}

// Offers reports whether the document has a view. A built-in problem has only
// Solve, and the user's own model Set as well.
func (e *Editor) Offers(view View) bool {
	return view == Solve || e.hasPuzzle() || view == Set && e.doc.Sheet().Model != nil
}

// ShowView opens a view, if it is offered.
func (e *Editor) ShowView(view View) {
	if view != e.view && e.Offers(view) {
		e.enter(view, viewTools[view][0])
		e.recordTool()
	}
}

// use picks a tool, in a view that has it, and puts away any search that is on show.
func (e *Editor) use(tool widgets.GridTool) {
	e.enter(e.view.with(tool), tool)
	e.recordTool()
}

// useRule picks the tool that draws a kind of clue, or with none selects any.
func (e *Editor) useRule(kind rule.Kind) {
	e.options.Kind = kind
	e.use(widgets.RuleTool)
}

// RestoreTool takes up the tool that a puzzle was left in, if it knows the name.
func (e *Editor) RestoreTool(name string) {
	if !e.hasPuzzle() {
		return
	}
	for tool, about := range tools {
		if about.key == name {
			e.enter(e.view.with(tool), tool)
		}
	}
	for _, kind := range rule.Kinds() {
		if storedName(kind) == name && kind.Shape() != rule.Switch {
			e.options.Kind = kind
			e.enter(Set, widgets.RuleTool)
		}
	}
}

// storedName is how a session stores the tool for a kind.
func storedName(kind rule.Kind) string {
	if kind == rule.Cage {
		return "cages"
	}
	return "rule:" + string(kind)
}

// recordTool names no tool in Solve, so that the puzzle opens next in any view.
func (e *Editor) recordTool() {
	switch {
	case e.view == Solve:
		e.host.ToolChosen("")
	case e.options.Tool == widgets.RuleTool && e.options.Kind != "":
		e.host.ToolChosen(storedName(e.options.Kind))
	default:
		e.host.ToolChosen(tools[e.options.Tool].key)
	}
}

func (e *Editor) enter(view View, tool widgets.GridTool) {
	changed := view != e.view
	if e.view = view; changed && view == Play {
		e.judge.forgetAnswer()        // it may speak of outlines that a player does not see
		e.options.TypeThrough = false // it is for copying a puzzle
	}
	e.play.SetPlaying(view == Play)
	e.Show(nil)
	e.configure(func(o *widgets.GridOptions) { o.Tool, o.AllNotation = tool, view == Play })
	if changed {
		e.content.Refresh()
		e.OnView()
	}
}
