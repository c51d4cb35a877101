//go:build linux || darwin || dragonfly || freebsd || netbsd || openbsd

package storage

import (
	"os"
	"syscall"
)

// busyErrors are what a Windows share answers while a file is open elsewhere.
var busyErrors = []error{syscall.EBUSY, syscall.ETXTBSY}

// hold locks a file. Where the disk has no locks, removeUnlessHeld gets none either.
func hold(file *os.File) { _ = syscall.Flock(int(file.Fd()), syscall.LOCK_EX) }

func removeUnlessHeld(path string) {
	file, err := os.OpenFile(path, os.O_WRONLY|syscall.O_NOFOLLOW|syscall.O_NONBLOCK, 0)
	if err != nil {
		return
	}
	defer file.Close()
	if syscall.Flock(int(file.Fd()), syscall.LOCK_EX|syscall.LOCK_NB) == nil {
		_ = os.Remove(path) // it is tried again next time
	}
}

// closeAs gives a synced file its final name, and only then lets go of it.
func closeAs(file *os.File, path string) error {
	if err := rename(file.Name(), path); err != nil {
		return err
	}
	return file.Close()
}
