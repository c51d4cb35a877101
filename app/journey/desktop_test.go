//go:build linux

package journey

import (
	"bufio"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// patience only turns a hang into a failure: every wait is for a condition.
const patience = 2 * time.Minute

var binary = os.Getenv("FIXPOINT_BINARY")

func TestMain(m *testing.M) {
	flag.Parse()
	os.Exit(buildAndRun(m))
}

func buildAndRun(m *testing.M) int {
	if binary != "" || testing.Short() {
		return m.Run()
	}
	folder, err := os.MkdirTemp("", "fixpoint-journey")
	if err != nil {
		fmt.Println(err)
		return 1
	}
	defer os.RemoveAll(folder)
	binary = filepath.Join(folder, "fixpoint")
	if output, err := exec.Command("go", "build", "-o", binary, "fixpoint").CombinedOutput(); err != nil {
		fmt.Printf("building the program: %v\n%s", err, output)
		return 1
	}
	return m.Run()
}

// A desktop is a 1280×720 display with a window manager, and a user's folders.
type desktop struct {
	t            *testing.T
	display      string
	home, folder string
	// programs have been launched here, for a wait that fails to report on.
	programs []*program
}

func newDesktop(t *testing.T) *desktop {
	t.Helper()
	if testing.Short() {
		t.Skip("the real window is not tested under -short")
	}
	dependOnSources(t)
	d := &desktop{t: t, home: t.TempDir(), folder: t.TempDir()}
	d.startDisplay()
	ready := filepath.Join(t.TempDir(), "ready")
	d.start(d.command("openbox", "--startup", "touch "+ready))
	d.until("the window manager is up", func() bool { return exists(ready) })
	return d
}

// dependOnSources lists the module's folders. `go test` notes what a test reads,
// and would otherwise replay a cached pass after the program has changed.
func dependOnSources(t *testing.T) {
	t.Helper()
	require.NoError(t, filepath.WalkDir(filepath.Join("..", ".."), func(_ string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && entry.Name() == ".git" {
			return filepath.SkipDir
		}
		return err
	}))
}

func (d *desktop) startDisplay() {
	// Xvfb picks a free display and prints its number. Without -r, a key held a
	// moment too long on a busy machine would repeat.
	server := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", "1280x720x24", "-r", "-noreset", "-nolisten", "tcp")
	output, err := server.StdoutPipe()
	require.NoError(d.t, err)
	d.start(server)
	number, err := bufio.NewReader(output).ReadString('\n')
	require.NoError(d.t, err, "Xvfb did not start")
	d.display = ":" + strings.TrimSpace(number)
}

func (d *desktop) command(name string, args ...string) *exec.Cmd {
	cmd := exec.Command(name, args...)
	cmd.Dir = d.folder
	cmd.Env = append(os.Environ(), "DISPLAY="+d.display, "WAYLAND_DISPLAY=", "LC_ALL=C.UTF-8", "FYNE_SCALE=1",
		"HOME="+d.home, "XDG_CONFIG_HOME="+d.home, "XDG_CACHE_HOME="+d.home, "FIXPOINT_HOME="+d.store())
	return cmd
}

func (d *desktop) store() string { return filepath.Join(d.home, "fixpoint") }

// start starts a process that ends with the test. The channel closes at its exit.
func (d *desktop) start(cmd *exec.Cmd) <-chan struct{} {
	cmd.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL}
	require.NoError(d.t, cmd.Start(), "`make test` installs what these tests need")
	exit := make(chan struct{})
	go func() {
		_ = cmd.Wait() // its ProcessState tells how it ended
		close(exit)
	}()
	d.t.Cleanup(func() {
		_ = cmd.Process.Signal(syscall.SIGTERM) // it may have exited already
		select {
		case <-exit:
		case <-time.After(patience):
			_ = cmd.Process.Kill()
		}
	})
	return exit
}

func (d *desktop) until(what string, holds func() bool) {
	d.t.Helper()
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			title := d.title()
			for _, p := range d.programs {
				d.t.Log(p.postMortem())
			}
			d.t.Fatalf("gave up waiting until %s; the window in front was %q", what, title)
		}
	}
}

func (d *desktop) xdotool(args ...string) {
	d.t.Helper()
	output, err := d.command("xdotool", args...).CombinedOutput()
	require.NoError(d.t, err, "xdotool %v: %s", args, output)
}

// press presses keys in turn. The program handles them in order, however late.
func (d *desktop) press(keys ...string) { d.xdotool(append([]string{"key"}, keys...)...) }

func (d *desktop) write(text string) { d.xdotool("type", "--", text) }

// title is that of the window with the keyboard, or "" if there is none.
func (d *desktop) title() string {
	output, _ := d.command("xdotool", "getwindowfocus", "getwindowname").Output()
	return strings.TrimSpace(string(output))
}

func (d *desktop) untilTitle(part string) {
	d.t.Helper()
	d.until("the title has "+part, func() bool { return strings.Contains(d.title(), part) })
}

func (d *desktop) path(name string) string { return filepath.Join(d.folder, name) }

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
