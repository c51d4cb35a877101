//go:build linux

package journey

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"time"

	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/export"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
	"fixpoint/storage/formats"
)

// A program is Fixpoint, running on a desktop. The tests see it as its user's
// other programs would: by its title, and by the files that it writes.
type program struct {
	*desktop
	process *exec.Cmd
	exit    <-chan struct{}
	errors  bytes.Buffer
}

func (d *desktop) launch(args ...string) *program {
	d.t.Helper()
	p := &program{desktop: d, process: d.command(binary, args...)}
	p.process.Stderr = &p.errors
	p.exit = d.start(p.process)
	d.programs = append(d.programs, p)
	d.untilTitle("Fixpoint")
	return p
}

// postMortem ends the program, and returns what it wrote. If it was still running,
// that includes the stacks of its goroutines.
func (p *program) postMortem() string {
	_ = p.process.Process.Signal(syscall.SIGQUIT) // it may have exited already
	select {
	case <-p.exit:
		return fmt.Sprintf("%v\n%s", p.process.ProcessState, &p.errors)
	case <-time.After(patience):
		return "the program does not end"
	}
}

// quit quits by the keyboard, and fails unless the program ends cleanly.
func (p *program) quit() {
	p.t.Helper()
	p.press("ctrl+q")
	p.untilExit()
}

func (p *program) untilExit() {
	p.t.Helper()
	select {
	case <-p.exit:
		require.True(p.t, p.process.ProcessState.Success(), p.errors.String())
		require.NotContains(p.t, p.errors.String(), "Fyne error")
	case <-time.After(patience):
		require.FailNow(p.t, "the program did not end")
	}
}

// answer types a reply into the dialog that a shortcut opens.
func (p *program) answer(shortcut, reply string) {
	p.press(shortcut)
	p.write(reply)
	p.press("Return")
}

// export writes a file through the dialog that a shortcut opens.
func (p *program) export(shortcut, name string) []byte {
	p.t.Helper()
	return p.written(name, func(path string) { p.answer(shortcut, path) })
}

// exportSolution is export for a dialog whose content must first be set to the solution.
func (p *program) exportSolution(name string) []byte {
	p.t.Helper()
	return p.written(name, func(path string) { p.answer("ctrl+e", path+"\t\tsol") })
}

// written has a file written, and then moves it to the user's folder.
//
// A slow export shows its progress, which takes the keys until just after the file
// appears. So the file goes to a new folder, which is remembered only after that.
func (p *program) written(name string, export func(path string)) []byte {
	p.t.Helper()
	folder, err := os.MkdirTemp(p.folder, "")
	require.NoError(p.t, err)
	export(filepath.Join(folder, name))
	p.until(name+" is written", func() bool {
		settings, err := storage.NewStore(p.store()).Settings()
		return err == nil && settings.LastFolder == folder
	})
	require.NoError(p.t, os.Rename(filepath.Join(folder, name), p.path(name)))
	data, err := os.ReadFile(p.path(name))
	require.NoError(p.t, err)
	return data
}

// choose picks a strategy by typing its name.
func (p *program) choose(strategy string) {
	p.press("ctrl+k")
	p.write(strategy)
}

// setSeed goes from the list of strategies to the seed. No run must be on show.
func (p *program) setSeed(seed string) {
	p.press("ctrl+k")
	p.tab(6)
	p.write(seed)
}

func (p *program) tab(times int) {
	for range times {
		p.press("Tab")
	}
}

// flatOut is one speed faster than the first.
func (p *program) flatOut() { p.press("ctrl+period") }

// untilSaved waits until the open session, as autosaved, meets a condition.
func (p *program) untilSaved(what string, holds func(storage.Session) bool) (session storage.Session) {
	p.t.Helper()
	store := storage.NewStore(p.store())
	p.until(what, func() bool {
		settings, err := store.Settings()
		if err == nil {
			session, err = store.Load(settings.LastSession)
		}
		return err == nil && holds(session)
	})
	return session
}

// solve presses Solve, and returns the session once it holds some number of runs.
func (p *program) solve(runs int) (storage.Session, solver.Result) {
	p.t.Helper()
	p.press("F5")
	session := p.untilSaved("the run has ended", func(s storage.Session) bool {
		return len(s.Runs) == runs && (s.Runs[runs-1].Result.Status != solver.Solved || s.Sheet().Solution != nil)
	})
	return session, session.Runs[runs-1].Result
}

func (p *program) copied() string {
	output, _ := p.command("xclip", "-out", "-selection", "clipboard").Output()
	return string(output)
}

// writeBenchmark writes a random full grid, of which a share is kept, in the
// layout of the published benchmarks.
func (d *desktop) writeBenchmark(name string, box int, share float64) sudoku.Puzzle {
	d.t.Helper()
	made, err := sudoku.Instance(d.t.Context(), sudoku.Recipe{Grid: sudoku.New(sudoku.Box{Rows: box, Columns: box}), Seed: 1}, share)
	require.NoError(d.t, err)
	_, err = export.File(d.path(name), export.Sheets(storage.Sheet{Puzzle: made.Puzzle}), export.Options{Format: "benchmark"})
	require.NoError(d.t, err)
	return made.Puzzle
}

func (d *desktop) read(data []byte) formats.Entry {
	d.t.Helper()
	for entry, err := range formats.Read(bytes.NewReader(data), formats.Options{}) {
		require.NoError(d.t, err)
		return entry
	}
	return formats.Entry{}
}

func (d *desktop) steps(trace []byte) (steps []solver.Step) {
	d.t.Helper()
	for line := range strings.Lines(string(trace)) {
		var step struct {
			Text string
			Cost int64
		}
		require.NoError(d.t, json.Unmarshal([]byte(line), &step))
		steps = append(steps, solver.Step{Text: step.Text, Cost: step.Cost})
	}
	return steps
}
