//go:build !(linux || darwin || dragonfly || freebsd || netbsd || openbsd)

package storage

import (
	"io/fs"
	"os"
	"runtime"
	"syscall"
	"time"
)

const errSharingViolation = syscall.Errno(32)

// busyErrors are what Windows answers while a file is open elsewhere.
var busyErrors = []error{fs.ErrPermission, errSharingViolation}

// hold has nothing to do: Windows does not remove a file that is open.
func hold(*os.File) {}

// removeUnlessHeld spares a recent file, which may be closed and about to be renamed.
func removeUnlessHeld(path string) {
	info, err := os.Stat(path)
	if err == nil && runtime.GOOS == "windows" && time.Since(info.ModTime()) > time.Minute {
		_ = os.Remove(path)
	}
}

// closeAs gives a synced file its final name. Windows does not rename an open file.
func closeAs(file *os.File, path string) error {
	if err := file.Close(); err != nil {
		return err
	}
	return rename(file.Name(), path)
}
