package model

import (
	"context"
	"errors"
	"time"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/headless/export"
	"fixpoint/app/internal/headless/minizinc"
	"fixpoint/app/internal/ui/job"
	"fixpoint/internal/flatoutput"
	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/storage"
)

// typingPause is how long after the last key a text is compiled.
const typingPause = 600 * time.Millisecond

// Past either of these, setting a search up takes long enough to be felt.
const (
	largeText  = 256 << 10
	largeModel = 5000
)

var errStopped = errors.New("stopped")

// Built is a model that is ready to solve.
type Built struct {
	Problem solver.Problem
	// Model is the problem's, and must not be changed.
	Model *csp.Model
	// Large says that nothing is to be asked of Problem on the UI goroutine.
	Large bool

	stored *storage.Model
	// pictured is Problem with the names of its enums.
	pictured solver.Problem
}

// ValueName is for solver.Config. It is nil unless all the variables are of one enum.
func (b *Built) ValueName() func(value int) string {
	if model, hasEnums := b.pictured.(flatoutput.WithEnums); hasEnums {
		return model.ValueName(len(b.Model.Variables))
	}
	return nil
}

// A builder compiles and reads the document's model in the background.
type builder struct {
	doc     *document.Document
	setting func() string
	// changed follows every change of state, and refused a failure that some
	// command was waiting behind.
	changed, refused func()

	task  job.Task
	model *storage.Model
	built *Built
	// err outlasts an edit, so that it can be read while it is being put right.
	err error
	// delayed says that the task began by waiting for the typing to stop.
	delayed bool
	waiting []func()
}

// follow starts on the document's model, if it is another than before.
func (b *builder) follow(delay time.Duration) {
	model := b.doc.Sheet().Model
	if model == b.model {
		return
	}
	b.task.Drop()
	b.model, b.built, b.waiting = model, nil, nil
	if delay == 0 {
		b.err = nil
	}
	if model != nil {
		b.start(delay)
	}
	b.changed()
}

// await calls a command once the model is built. An edit or a fault cancels it.
func (b *builder) await(command func()) {
	if b.model == nil || b.built != nil {
		command()
		return
	}
	if b.waiting = append(b.waiting, command); b.delayed || !b.task.Busy() {
		b.retry()
	}
}

func (b *builder) retry() {
	if b.model != nil && b.built == nil {
		b.start(0)
		b.changed()
	}
}

func (b *builder) stop() {
	if b.task.Busy() {
		b.task.Drop()
		b.err, b.waiting = errStopped, nil
		b.changed()
	}
}

func (b *builder) start(delay time.Duration) {
	model, setting := b.model, b.setting()
	b.delayed = delay > 0
	job.Start(&b.task, func(ctx context.Context) (*Built, error) {
		select {
		case <-time.After(delay):
			return build(ctx, model, setting)
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}, b.finish)
}

func (b *builder) finish(built *Built, err error) {
	waiting := b.waiting
	b.built, b.err, b.waiting = built, err, nil
	if err != nil {
		if b.changed(); waiting != nil {
			b.refused()
		}
		return
	}
	b.model = built.stored
	b.doc.Adopt(built.stored)
	b.changed()
	for _, command := range waiting {
		command()
	}
}

// build compiles a model unless it comes with FlatZinc that can be read.
func build(ctx context.Context, model *storage.Model, setting string) (*Built, error) {
	problem, err := model.Problem(ctx)
	if err != nil && model.Language == storage.MiniZinc {
		if model, err = compile(ctx, model.Uncompiled(), setting); err == nil {
			problem, err = model.Problem(ctx)
		}
	}
	if err != nil {
		return nil, err
	}
	m, err := problem.Model()
	if err != nil {
		return nil, err
	}
	return &Built{
		Problem: problem, Model: m, stored: model, pictured: export.Pictured(problem, model),
		Large: len(model.Text)+len(model.Flat) > largeText || len(m.Variables)+len(m.Constraints) > largeModel,
	}, nil
}

func compile(ctx context.Context, source storage.Source, setting string) (*storage.Model, error) {
	tool, err := minizinc.Find(setting)
	if err != nil {
		return nil, notFoundError{err}
	}
	source, err = tool.Compile(ctx, source)
	return &storage.Model{Source: source}, err
}

// A notFoundError is one that another setting may cure.
type notFoundError struct{ error }
