package minizinc

import (
	"os/exec"
	"strconv"
	"syscall"

	"golang.org/x/sys/windows"
)

// stopWithChildren has the command's whole tree killed, and keeps it from opening a console.
func stopWithChildren(cmd *exec.Cmd) {
	hidden := &syscall.SysProcAttr{CreationFlags: windows.CREATE_NO_WINDOW}
	cmd.SysProcAttr = hidden
	cmd.Cancel = func() error {
		kill := exec.Command("taskkill", "/T", "/F", "/PID", strconv.Itoa(cmd.Process.Pid))
		if kill.SysProcAttr = hidden; kill.Run() == nil {
			return nil
		}
		return cmd.Process.Kill()
	}
}
