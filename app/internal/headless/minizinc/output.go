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

// StartPrinter starts one, which runs until it is closed or the context ends.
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
	if err := cmp.Or(folder.write(outputFile, source.Output), p.start()); err != nil {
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
	return p.cmd.Start()
}

// Output returns the text for one solution. After an error, it gives no more.
func (p *Printer) Output(values []int) (string, error) {
	if p.err != nil {
		return "", p.err
	}
	// If the program has ended, what it printed says why.
	_, _ = p.stdin.Write(append(p.model.AppendSolution(nil, values), "----------\n"...))
	for p.err == nil {
		line, err := p.stdout.ReadBytes('\n')
		for _, e := range events(line) {
			switch e.Type {
			case "solution":
				return *cmp.Or(e.Output.Raw, e.Output.Dzn, new("")), nil
			case "error":
				p.err = errors.New("the model's output failed: " + p.folder.message(e).Text)
			}
		}
		if err != nil && p.err == nil {
			err = cmp.Or(p.cmd.Wait(), err)
			p.err = cmp.Or(p.ended(), p.tool.failure(err, p.stderr.Bytes()))
		}
	}
	return "", p.err
}

// Close ends the program, and removes its folder.
func (p *Printer) Close() {
	p.stop()
	_ = p.cmd.Wait() // it has been killed, or waited for already
	p.folder.remove()
}
