package model

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/minizinc"
	"fixpoint/app/internal/ui/job"
	"fixpoint/app/internal/ui/look"
	"fixpoint/internal/control"
	"fixpoint/solver/flatzinc"
	"fixpoint/solver/problems"
)

// So much of an output is on show. Copying gives all of it.
const (
	mostOutputLines   = 200
	longestOutputLine = 300
)

// An outputView shows what a model prints for a solution. That takes a run of
// MiniZinc, so of the solutions that arrive meanwhile only the newest is printed.
type outputView struct {
	view                fyne.CanvasObject
	heading, body, note *widget.Label
	setting             func() string

	task job.Task
	// wanted is the latest request, and shown the one that text is for.
	wanted, shown printing
	text          string
}

// A printing is a solution to be printed, and what to call it.
type printing struct {
	heading string
	built   *Built
	values  []int
}

func (p printing) same(q printing) bool {
	return p.built == q.built && slices.Equal(p.values, q.values)
}

// A printout has a note if it is not the model's own output, to say why.
type printout struct{ text, note string }

func newOutputView(setting func() string) *outputView {
	v := &outputView{heading: control.Heading(""), body: &widget.Label{TextStyle: monospace}, note: control.Hint(""), setting: setting}
	v.view = look.OnColour(look.Panel, control.Border(control.Tight(v.heading, v.note), nil, nil, nil, control.NewWidePage(v.body)))
	v.clear()
	return v
}

func (v *outputView) clear() {
	v.task.Drop()
	v.wanted = printing{}
	v.display(printing{heading: "Output"}, printout{note: "No solution is on show."})
}

func (v *outputView) show(p printing) {
	switch v.wanted = p; {
	case p.values == nil:
		v.clear()
	case p.same(v.shown):
		v.task.Drop()
		v.shown = p
		control.SetText(v.heading, p.heading)
	case !v.task.Busy():
		setting := v.setting()
		job.Start(&v.task, func(ctx context.Context) (printout, error) { return p.print(ctx, setting), nil }, func(out printout, err error) {
			if err != nil {
				out.note = control.Sentence(err.Error())
			}
			v.display(p, out)
			v.show(v.wanted)
		})
	}
	if v.shown.values != nil && !p.same(v.shown) { // MiniZinc prints more slowly than a search improves
		control.SetText(v.heading, "Output of an earlier solution")
	}
}

func (v *outputView) display(p printing, out printout) {
	v.shown, v.text = p, out.text
	var lines []string
	for line := range strings.Lines(out.text) {
		if len(lines) == mostOutputLines {
			lines = append(lines, "…")
			break
		}
		lines = append(lines, cut(strings.TrimRight(line, "\r\n"), longestOutputLine))
	}
	if v.note.Text != out.note {
		v.note.Text, v.note.Hidden = out.note, out.note == ""
		v.view.Refresh()
	}
	control.SetText(v.heading, p.heading)
	if text := strings.Join(lines, "\n"); text != v.body.Text {
		if v.body.Text, v.body.Wrapping = text, fyne.TextWrapOff; slices.ContainsFunc(lines, isList) {
			v.body.Wrapping = fyne.TextWrapWord
		}
		v.view.Refresh()
	}
}

// isList reports whether a line is too long to be part of a table, which wrapping would spoil.
func isList(line string) bool {
	const widestTable = 100
	return utf8.RuneCountInString(line) > widestTable
}

func (p printing) print(ctx context.Context, setting string) printout {
	if !p.built.Problem.Solves(p.values) { // a session's earlier solutions arrive unchecked
		return printout{note: "These stored values are no solution of the model as it is compiled now."}
	}
	model, ok := p.built.Problem.(*flatzinc.Model)
	if !ok {
		return printout{text: colourClasses(problems.Listing(p.built.Problem, p.values))}
	}
	plain := printout{text: string(model.AppendSolution(nil, p.values))}
	if p.built.stored.Output == "" {
		return plain
	}
	tool, err := minizinc.Find(setting)
	if err != nil {
		plain.note = "These are the variables. The model’s own output needs MiniZinc."
		return plain
	}
	text, err := tool.Output(ctx, p.built.stored.Source, model, p.values)
	if err != nil {
		plain.note = cut(control.Sentence(err.Error()), longestFault)
		return plain
	}
	return printout{text: text}
}

// colourClasses lists the vertices of each colour that is used.
func colourClasses(colours []int) string {
	classes := make([][]byte, slices.Max(colours)+1)
	for vertex, colour := range colours {
		classes[colour] = fmt.Appendf(classes[colour], " %d", vertex+1)
	}
	var text []byte
	for colour, class := range classes {
		if class != nil {
			text = fmt.Appendf(text, "Colour %d:%s\n", colour, class)
		}
	}
	return string(text)
}
