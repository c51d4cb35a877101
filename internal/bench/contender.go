package main

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// A contender is a solver that is run as a command.
type contender struct {
	name  string
	words []string
	// success is what it prints when it has done its task. If nil, its exit status tells.
	success *regexp.Regexp
	// badInput, unless 0, is the exit status with which it refuses an instance.
	badInput int
}

func fixpoint(program string) contender {
	words := append([]string{program}, strings.Fields("solve {file} --seed {seed} --threads 1 --json")...)
	return contender{name: "Fixpoint", words: words, success: regexp.MustCompile(`"status":"solved"`), badInput: 2}
}

// checker proves that each puzzle of a file has one solution.
func checker(program string) contender {
	return contender{name: "Fixpoint", words: append([]string{program}, strings.Fields("check {file} --seed {seed} --threads 1 --json")...), badInput: 2}
}

func peer(command string, success *regexp.Regexp) contender {
	words := strings.Fields(command)
	return contender{name: filepath.Base(words[0]), words: words, success: success}
}

// An outcome is how one run went.
type outcome struct {
	solved bool
	// seconds is twice the limit for a run that did not solve its instance.
	seconds, megabytes float64
}

// attempt gives the instance on standard input to a command that does not name it.
func (c contender) attempt(ctx context.Context, file string, seed int, limit time.Duration) (outcome, error) {
	var formula string
	if c.names("{cnf}") {
		var err error
		if formula, err = writeFormula(file); err != nil {
			return outcome{}, err
		}
		defer os.Remove(formula)
	}
	fill := strings.NewReplacer("{file}", file, "{cnf}", formula, "{seed}", strconv.Itoa(seed), "{seconds}", fmt.Sprint(limit.Seconds()))
	words := make([]string, len(c.words))
	for i, word := range c.words {
		words[i] = fill.Replace(word)
	}
	if c.names("{file}", "{cnf}") {
		return c.time(ctx, words, nil, limit)
	}
	input, err := os.Open(file)
	if err != nil {
		return outcome{}, err
	}
	defer input.Close()
	return c.time(ctx, words, input, limit)
}

// names reports whether the command has any of some placeholders.
func (c contender) names(placeholders ...string) bool {
	command := strings.Join(c.words, " ")
	return slices.ContainsFunc(placeholders, func(p string) bool { return strings.Contains(command, p) })
}

// A process is a command that has ended.
type process struct {
	state               *os.ProcessState
	printed, complaints []byte
	elapsed             time.Duration
}

// run runs a command, and kills it at a limit.
func (c contender) run(ctx context.Context, words []string, input io.Reader, limit time.Duration) (process, error) {
	limited, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	var printed, complaints bytes.Buffer
	cmd := exec.CommandContext(limited, words[0], words[1:]...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr, cmd.WaitDelay = input, &printed, &complaints, time.Second
	began := time.Now()
	err := cmd.Run()
	switch {
	case ctx.Err() != nil:
		return process{}, ctx.Err()
	case cmd.ProcessState == nil:
		return process{}, fmt.Errorf("%s did not start: %w", c.name, err)
	}
	return process{cmd.ProcessState, printed.Bytes(), complaints.Bytes(), time.Since(began)}, nil
}

func (c contender) time(ctx context.Context, words []string, input io.Reader, limit time.Duration) (outcome, error) {
	run, err := c.run(ctx, words, input, limit)
	if err != nil {
		return outcome{}, err
	}
	if c.badInput != 0 && run.state.ExitCode() == c.badInput {
		return outcome{}, fmt.Errorf("%s refused an instance: %s", c.name, bytes.TrimSpace(run.complaints))
	}
	succeeded := run.state.Success()
	if c.success != nil { // solvers differ in their exit status
		succeeded = c.success.Match(run.printed)
	}
	o := outcome{solved: run.elapsed < limit && succeeded, megabytes: peakMegabytes(run.state)}
	if o.seconds = run.elapsed.Seconds(); !o.solved {
		o.seconds = 2 * limit.Seconds()
	}
	return o, nil
}
