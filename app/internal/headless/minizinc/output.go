package minizinc

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"os/exec"

	"fixpoint/solver/flatzinc"
	"fixpoint/storage"
)

// Output returns what a compiled model's own output item makes of a solution.
// For many solutions, a Printer is much quicker.
func (t Tool) Output(ctx context.Context, source storage.Source, model *flatzinc.Model, values []int) (string, error) {
	printer, err := t.StartPrinter(ctx, source, model)
	if err != nil {
		return "", err
	}
	defer printer.Close()
	return printer.Output(values)
}

// A Printer is a running MiniZinc that evaluates one model's output.
type Printer struct {
	tool   Tool
	model  *flatzinc.Model
	folder *workFolder
	// ended gives the context's error, once it has stopped the program.
	ended  func() error
	stop   context.CancelFunc
	cmd    *exec.Cmd
	stdin  io.Writer
	stdout *bufio.Reader
	stderr bytes.Buffer
	// err is the failure that ended the program.
	err error
}

// StartPrinter returns one that is ready, and runs until it is closed or the context ends.
func (t Tool) StartPrinter(ctx context.Context, source storage.Source, model *flatzinc.Model) (*Printer, error) {
	if source.Output == "" {
		return nil, storage.ErrNotCompiled
	}
	// An output model stands alone, so one with an include is not MiniZinc's work.
	if len(includes(source.Output)) > 0 {
		return nil, errors.New("the model's compiled output is damaged: compile it again")
	}
	folder, err := newWorkFolder()
	if err != nil {
		return nil, err
	}
	p := &Printer{tool: t, model: model, folder: folder, ended: ctx.Err}
	ctx, p.stop = context.WithCancel(ctx)
	p.cmd = t.command(ctx, folder.path, "--json-stream", "--non-unique", "--ozn-file", outputFile)
	if err = folder.write(outputFile, source.Output); err == nil {
		err = p.start()
	}
	if err != nil {
		p.Close()
		return nil, err
	}
	return p, nil
}

func (p *Printer) start() (err error) {
	if p.stdin, err = p.cmd.StdinPipe(); err != nil {
		return err
	}
	stdout, err := p.cmd.StdoutPipe()
	if err != nil {
		return err
	}
	p.stdout, p.cmd.Stderr = bufio.NewReader(stdout), &p.stderr
	if err := p.cmd.Start(); err != nil {
		return err
	}
	// MiniZinc echoes a comment once it has read its file. From then on nothing
	// need stay behind, even if we are killed.
	_, err = p.ask([]byte("% ready\n"), "comment")
	p.folder.remove()
	return err
}

// Output returns the text for one solution. After an error, it gives no more.
func (p *Printer) Output(values []int) (string, error) {
	e, err := p.ask(append(p.model.AppendAnnotated(nil, values), "----------\n"...), "solution")
	return *cmp.Or(e.Output.Raw, e.Output.Dzn, new("")), err
}

// ask writes a text, and waits for an event of a type.
func (p *Printer) ask(text []byte, answer string) (event, error) {
	_, _ = p.stdin.Write(text) // if the program has ended, what it printed says why
	for p.err == nil {
		line, err := p.stdout.ReadBytes('\n')
		for _, e := range events(line) {
			switch e.Type {
			case answer:
				return e, nil
			case "error":
				p.err = errors.New("the model's output failed: " + p.folder.message(e).Text)
			}
		}
		if err != nil && p.err == nil {
			err = cmp.Or(p.cmd.Wait(), err)
			p.err = cmp.Or(p.ended(), p.tool.failure(err, p.stderr.Bytes()))
		}
	}
	return event{}, p.err
}

// Close ends the program, and removes its folder.
func (p *Printer) Close() {
	p.stop()
	_ = p.cmd.Wait() // it has been killed, or waited for already
	p.folder.remove()
}
