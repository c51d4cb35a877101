//go:build !windows

package minizinc

import (
	"os/exec"
	"syscall"
)

// stopWithChildren gives the command a process group of its own, and kills that.
func stopWithChildren(cmd *exec.Cmd) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
}
