package editor

import (
	"fixpoint/app/internal/pane/generate"
	"fixpoint/solver/sudoku"
	"fixpoint/widgets"
)

func (e *Editor) newGenerator() *generate.Dialog {
	return generate.New(e.window, e.doc, generate.Host{
		Symmetry: func() sudoku.Symmetry { return e.options.Symmetry },
		One:      e.host.Generated, Several: e.host.GeneratedSeveral,
		Done: func(report string) {
			e.judge.report(report, nil)
			if e.view != Play { // the Set view would tell a player the techniques
				e.use(widgets.GivenTool)
			}
			e.Focus()
		},
	})
}

// AskGenerate asks what to generate.
func (e *Editor) AskGenerate() { e.generator.Ask() }

// AskGenerateTo asks what to generate, and proposes a destination.
func (e *Editor) AskGenerateTo(to generate.Destination) { e.generator.AskTo(to) }

// AskGenerateCollection asks what to generate, and proposes a graded collection.
func (e *Editor) AskGenerateCollection() { e.generator.AskCollection() }
