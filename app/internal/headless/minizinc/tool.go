// Package minizinc connects Fixpoint and the MiniZinc program, both ways: it runs
// that program to compile a model and to print its solutions, and it registers
// Fixpoint as one of its solvers.
package minizinc

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"time"
)

// PathVariable is the environment variable that can say where MiniZinc is.
const PathVariable = "FIXPOINT_MINIZINC"

// ErrMissing is the error for a machine without MiniZinc.
var ErrMissing = errors.New("MiniZinc is needed to compile a .mzn model, and was not found. " +
	"Install it with `sudo apt install minizinc` or `brew install minizinc`, or from https://www.minizinc.org. " +
	"If it is not on the PATH, set " + PathVariable + " to the program")

// A Tool is the MiniZinc program, of version 2.6 or later.
type Tool struct {
	// Path is absolute.
	Path string
	// Warn, unless nil, is given the warnings of a compilation.
	Warn func(Message)
}

// Find looks for MiniZinc at the setting, which names the program or its folder.
// Without one, it tries PathVariable, the PATH, and where the MiniZinc IDE puts it.
func Find(setting string) (Tool, error) {
	if chosen := cmp.Or(setting, os.Getenv(PathVariable)); chosen != "" {
		program := chosen
		if info, err := os.Stat(chosen); err == nil && info.IsDir() {
			program = chosen + string(filepath.Separator) + "minizinc"
		}
		if tool, found := toolAt(program); found {
			return tool, nil
		}
		return Tool{}, fmt.Errorf("there is no program at %s: %w", chosen, ErrMissing)
	}
	for _, program := range append([]string{"minizinc"}, usualPlaces()...) {
		if tool, found := toolAt(program); found {
			return tool, nil
		}
	}
	return Tool{}, ErrMissing
}

func toolAt(program string) (Tool, bool) {
	path, err := exec.LookPath(program)
	if err == nil {
		path, err = filepath.Abs(path)
	}
	return Tool{Path: path}, err == nil
}

// usualPlaces are not on the PATH of a program that the desktop starts.
func usualPlaces() []string {
	switch runtime.GOOS {
	case "darwin":
		return []string{"/Applications/MiniZincIDE.app/Contents/Resources/minizinc", "/opt/homebrew/bin/minizinc", "/usr/local/bin/minizinc"}
	case "windows":
		return []string{filepath.Join(os.Getenv("ProgramFiles"), `MiniZinc\minizinc.exe`), filepath.Join(os.Getenv("LocalAppData"), `Programs\MiniZinc\minizinc.exe`)}
	}
	return nil
}

// command runs in a folder, and ends with the context, as do its children.
func (t Tool) command(ctx context.Context, folder string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, t.Path, args...) //nolint:gosec // the user chose the program, and we the arguments
	cmd.Dir, cmd.WaitDelay = folder, time.Second
	stopWithChildren(cmd)
	return cmd
}

// run returns the standard output, also if the program fails.
func (t Tool) run(ctx context.Context, folder string, args ...string) ([]byte, error) {
	var stdout, stderr bytes.Buffer
	cmd := t.command(ctx, folder, args...)
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	switch err := cmd.Run(); {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case err != nil:
		return stdout.Bytes(), t.failure(err, stderr.Bytes())
	}
	return stdout.Bytes(), nil
}

// failure is for a program that has failed without naming a fault of the model.
func (t Tool) failure(err error, stderr []byte) error {
	stderr = bytes.TrimSpace(stderr)
	switch {
	case bytes.Contains(stderr, []byte("--json-stream")):
		return fmt.Errorf("%s is too old: Fixpoint needs MiniZinc 2.6 or later", t.Path)
	case len(stderr) == 0:
		return fmt.Errorf("%s failed: %w", t.Path, err)
	}
	return fmt.Errorf("%s failed: %w: %.1000s", t.Path, err, stderr)
}
