package storage

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"time"
)

// WriteFile replaces the file at path with what write produces. If write, the
// disk or the process fails, the file stays as it was. A symbolic link is
// followed and an existing file keeps its permissions. A process's first write
// to a folder also clears what killed writers have left there.
func WriteFile(path string, write func(io.Writer) error) error {
	target := path
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		target = resolved
	}
	old, err := os.Stat(target)
	switch {
	case err != nil:
		err = replace(target, nil, write)
	case old.IsDir():
		return fmt.Errorf("cannot write %s: it is a folder", path)
	case old.Mode().IsRegular():
		err = replace(target, old, write)
	default:
		err = writeStream(target, write)
	}
	if failed, ok := errors.AsType[diskError](err); ok {
		return fmt.Errorf("cannot write %s: %w", path, failed.error)
	}
	return err
}

// A diskError tells the system's failures from those of the caller's write.
type diskError struct{ error }

func (e diskError) Unwrap() error { return e.error }

// onDisk marks a system error, and drops the temporary file's name from it.
func onDisk(err error) error {
	if err == nil {
		return nil
	}
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return diskError{err}
}

func replace(path string, old fs.FileInfo, write func(io.Writer) error) error {
	if old != nil && old.Mode().Perm()&0o222 == 0 {
		return diskError{fs.ErrPermission} // a rename would get past the protection
	}
	folder := filepath.Dir(path)
	clearAbandonedOnce(folder)
	file, err := createTemporary(folder)
	if err != nil {
		return onDisk(err)
	}
	if old != nil {
		_ = file.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	if err = fill(file, write); err == nil {
		err = onDisk(file.Sync())
	}
	if err == nil {
		err = onDisk(closeAs(file, path))
	}
	if err != nil {
		_ = file.Close() // closeAs may have done so
		_ = os.Remove(file.Name())
		return err
	}
	syncFolder(folder)
	return nil
}

// renameWaits are the pauses between attempts to rename: about two seconds in all.
var renameWaits = []time.Duration{
	10 * time.Millisecond, 40 * time.Millisecond, 150 * time.Millisecond, 300 * time.Millisecond, 500 * time.Millisecond, time.Second,
}

// rename outlasts a program that has either file open for a moment, such as a
// virus scanner or another Fixpoint. Windows refuses a rename meanwhile.
func rename(from, to string) error {
	return retryWhileBusy(func() error { return os.Rename(from, to) }, time.Sleep)
}

func retryWhileBusy(attempt func() error, sleep func(time.Duration)) error {
	err := attempt()
	for _, wait := range renameWaits {
		if !slices.ContainsFunc(busyErrors, func(busy error) bool { return errors.Is(err, busy) }) {
			break
		}
		sleep(wait)
		err = attempt()
	}
	return err
}

// writeStream writes to a pipe or a device, which cannot be replaced.
func writeStream(path string, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return onDisk(err)
	}
	return errors.Join(fill(file, write), onDisk(file.Close()))
}

func fill(file io.Writer, write func(io.Writer) error) error {
	buffer := bufio.NewWriterSize(diskWriter{file}, 64<<10)
	if err := write(buffer); err != nil {
		return err
	}
	return buffer.Flush()
}

type diskWriter struct{ file io.Writer }

func (w diskWriter) Write(p []byte) (int, error) {
	n, err := w.file.Write(p)
	return n, onDisk(err)
}

// syncFolder makes a rename survive a power cut, on systems that allow it.
func syncFolder(path string) {
	if folder, err := os.Open(path); err == nil {
		_ = folder.Sync()
		_ = folder.Close()
	}
}
