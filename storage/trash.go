package storage

import (
	"crypto/rand"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"
)

const (
	// trashLife is how long a deleted session stays in the trash folder.
	trashLife = 30 * 24 * time.Hour
	// temporaryLife is longer than any save. It tells an abandoned temporary
	// file where no lock does: release 1.0 took none, and some disks have none.
	temporaryLife = time.Hour
)

// A Deleted session can be given to [Store.Restore].
type Deleted struct {
	Name string
	path string
}

func (s *Store) trash() string { return filepath.Join(s.folder, "trash") }

// Delete moves a session, damaged or not, to the trash for 30 days.
func (s *Store) Delete(name string) (Deleted, error) {
	deleted := Deleted{name, filepath.Join(s.trash(), rand.Text()[:8]+" "+fileName(name))}
	err := s.locked(func() error {
		path := s.path(name)
		err := os.MkdirAll(s.trash(), 0o700)
		if err == nil {
			err = rename(path, deleted.path)
		}
		if err != nil {
			return fmt.Errorf("cannot delete %q: %w", name, onDisk(err))
		}
		s.seen[deleted.path] = s.seen[path]
		delete(s.seen, path)
		_ = os.Chtimes(deleted.path, time.Time{}, time.Now()) // its 30 days start now
		return nil
	})
	return deleted, err
}

// Restore undoes Delete. It returns the session's name, which has a number if
// another session has taken it since.
func (s *Store) Restore(deleted Deleted) (name string, err error) {
	err = s.locked(func() error {
		name = s.freeName(deleted.Name)
		return s.move(deleted.path, s.path(name), name)
	})
	return name, err
}

// Tidy removes old trash, and the temporary files of writers that were killed.
// It leaves those of any process that is still writing.
func (s *Store) Tidy() {
	if s.folder == "" {
		return
	}
	removeOlder(s.trash(), "", trashLife)
	for _, folder := range []string{s.folder, s.sessions()} {
		clearAbandoned(folder)
		removeOlder(folder, temporaryPrefix, temporaryLife)
	}
	experiments, _ := os.ReadDir(filepath.Join(s.folder, "experiments"))
	for _, experiment := range experiments {
		clearAbandoned(filepath.Join(s.folder, "experiments", experiment.Name()))
	}
}

func removeOlder(folder, prefix string, age time.Duration) {
	files, _ := os.ReadDir(folder)
	for _, file := range files {
		ours := strings.HasPrefix(file.Name(), prefix) && (prefix != "" || strings.HasSuffix(file.Name(), Extension))
		if info, err := file.Info(); ours && err == nil && time.Since(info.ModTime()) > age {
			_ = os.Remove(filepath.Join(folder, file.Name())) // it is tried again next time
		}
	}
}
