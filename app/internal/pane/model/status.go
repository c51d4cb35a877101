package model

import (
	"errors"
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/ui/look"
	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/storage"
)

// The strip lists so many faults, each cut to so many characters.
const (
	mostFaults   = 3
	longestFault = 400
)

// A statusStrip says how far the builder has got, and lists the faults.
type statusStrip struct {
	view         fyne.CanvasObject
	line         *widget.Label
	rows         *fyne.Container
	stop, locate *control.Button
	onFault      func(fault)

	faults []fault
}

func newStatusStrip(stop, locate func(), onFault func(fault)) *statusStrip {
	s := &statusStrip{
		line: control.Line(""), rows: control.Lines(), onFault: onFault,
		stop: control.NewButton("Stop", nil, stop), locate: control.NewButton("Locate MiniZinc…", nil, locate),
	}
	s.stop.Importance = widget.LowImportance
	head := control.Border(nil, nil, nil, container.NewHBox(s.locate, s.stop), s.line)
	s.view = look.OnColour(look.Panel, container.NewVBox(s.rows, head))
	return s
}

func (s *statusStrip) show(b *builder) {
	_, missing := errors.AsType[notFoundError](b.err)
	var faults []fault
	if !errors.Is(b.err, errStopped) {
		faults = faultsOf(b.err, b.model.Source)
	}
	if !slices.Equal(faults, s.faults) {
		s.faults, s.rows.Objects = faults, nil
		for _, f := range faults[:min(len(faults), mostFaults)] {
			s.rows.Objects = append(s.rows.Objects, newFaultRow(f, s.onFault))
		}
		s.rows.Refresh()
	}
	control.SetVisible(s.rows, len(faults) > 0)
	control.SetVisible(s.stop, b.task.Busy())
	control.SetVisible(s.locate, missing)
	switch {
	case b.task.Busy() && b.model.Language == storage.MiniZinc && b.model.Flat == "":
		control.SetText(s.line, "Compiling…")
	case b.task.Busy():
		control.SetText(s.line, "Reading…")
	case b.built != nil:
		control.SetText(s.line, fmt.Sprintf("Ready: the solver has %s and %s. F5 solves, and F8 takes a step.",
			words.GroupedCount(len(b.built.Model.Variables), "variable"), words.GroupedCount(len(b.built.Model.Constraints), "constraint")))
	case missing:
		control.SetText(s.line, "Not compiled.")
	case faults == nil:
		control.SetText(s.line, "Stopped. Solve or an edit starts again.")
	default:
		control.SetText(s.line, words.GroupedCount(len(faults), "error")+".")
	}
}

// A faultRow is a message that leads to its line.
type faultRow struct {
	widget.BaseWidget
	fault fault
	goTo  func(fault)
}

func newFaultRow(f fault, goTo func(fault)) *faultRow {
	r := &faultRow{fault: f, goTo: goTo}
	r.ExtendBaseWidget(r)
	return r
}

// CreateRenderer implements fyne.Widget.
func (r *faultRow) CreateRenderer() fyne.WidgetRenderer {
	label := control.Paragraph(cut(words.OnOneLine(r.fault.text), longestFault))
	label.Importance = widget.DangerImportance
	return widget.NewSimpleRenderer(label)
}

// Tapped implements fyne.Tappable.
func (r *faultRow) Tapped(*fyne.PointEvent) { r.goTo(r.fault) }

// Cursor implements desktop.Cursorable.
func (*faultRow) Cursor() desktop.Cursor { return desktop.PointerCursor }

func cut(text string, most int) string {
	for i := range text {
		if most--; most < 0 {
			return text[:i] + "…"
		}
	}
	return text
}
