package storage

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"time"

	"github.com/gofrs/flock"
)

// The errors that a caller can do something about.
var (
	ErrConflict  = errors.New("the session was changed in another window")
	ErrNameTaken = errors.New("there is already a session of that name")
)

// lockPatience is how long to wait for another process to finish a write.
const lockPatience = 10 * time.Second

// A Store is a folder of sessions and settings, as one window sees it. Several
// stores, in any number of processes, may share a folder. Its methods may be
// called from any goroutine.
type Store struct {
	folder string

	mu sync.Mutex
	// seen holds the digest of each session as it was last loaded or saved
	// here, by path.
	seen map[string][sha256.Size]byte
}

// DefaultFolder returns $FIXPOINT_HOME, or else a folder in the user's
// application data.
func DefaultFolder() (string, error) {
	if home := os.Getenv("FIXPOINT_HOME"); home != "" {
		return home, nil
	}
	config, err := os.UserConfigDir()
	if err != nil {
		return "", fmt.Errorf("there is no folder for sessions (set FIXPOINT_HOME): %w", err)
	}
	return filepath.Join(config, "fixpoint"), nil
}

// NewStore returns the store in a folder, which is made on the first write.
func NewStore(folder string) *Store {
	return &Store{folder: folder, seen: map[string][sha256.Size]byte{}}
}

func (s *Store) sessions() string { return filepath.Join(s.folder, "sessions") }

// locked runs a change to the folder while no other store can.
func (s *Store) locked(change func() error) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.folder == "" {
		return errors.New("there is no folder to save in: set FIXPOINT_HOME")
	}
	if err := os.MkdirAll(s.sessions(), 0o700); err != nil {
		return fmt.Errorf("cannot save in %s: %w", s.folder, onDisk(err))
	}
	ctx, cancel := context.WithTimeout(context.Background(), lockPatience)
	defer cancel()
	lock := flock.New(filepath.Join(s.folder, "lock"))
	if _, err := lock.TryLockContext(ctx, 5*time.Millisecond); ctx.Err() != nil && err != nil {
		return fmt.Errorf("cannot save in %s: another Fixpoint is holding it", s.folder)
	} else if err != nil {
		return fmt.Errorf("cannot save in %s: %w", s.folder, onDisk(err))
	}
	defer lock.Close()
	return change()
}

// path returns the file of a session, whether or not it exists.
func (s *Store) path(name string) string {
	path := filepath.Join(s.sessions(), fileName(name))
	if exists(path) {
		return path
	}
	// A file that a person put in the folder goes by its own name.
	files, _ := os.ReadDir(s.sessions())
	for _, file := range files {
		if file.Name() == name+Extension && sessionName(file.Name(), "") == name {
			return filepath.Join(s.sessions(), file.Name())
		}
	}
	return path
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

func readSessionFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return readSessionBytes(file, sizeOf(file))
}

// Load reads a session. One that cannot be read is left as it is.
func (s *Store) Load(name string) (Session, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	session, data, err := s.read(name)
	if err == nil {
		s.seen[s.path(name)] = sha256.Sum256(data)
	}
	return session, err
}

func (s *Store) read(name string) (session Session, data []byte, err error) {
	if data, err = readSessionFile(s.path(name)); err == nil {
		session, err = decodeSession(data)
	}
	if err != nil {
		return Session{}, nil, fmt.Errorf("cannot open %q: %w", name, err)
	}
	session.Name = name
	return session, data, nil
}

// Save writes a session under its name. It returns [ErrConflict], and writes
// nothing, if the file is not as this store last loaded or saved it.
func (s *Store) Save(session Session) error {
	if err := checkName(session.Name); err != nil {
		return err
	}
	return s.locked(func() error {
		path := s.path(session.Name)
		old, err := readSessionFile(path)
		if err == nil && sha256.Sum256(old) != s.seen[path] {
			return ErrConflict
		}
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return fmt.Errorf("cannot save %q: %w", session.Name, err)
		}
		return s.write(path, session)
	})
}

func (s *Store) write(path string, session Session) error {
	data, err := session.encode()
	if err == nil {
		err = writeBytes(path, data)
	}
	if err == nil {
		s.seen[path] = sha256.Sum256(data)
	}
	return err
}

func writeBytes(path string, data []byte) error {
	return WriteFile(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// maxNameBytes keeps a name within the part of a file that List reads.
const maxNameBytes = 2000

func checkName(name string) error {
	switch {
	case strings.TrimSpace(name) == "":
		return errors.New("a session needs a name")
	case len(name) > maxNameBytes:
		return fmt.Errorf("a session's name may take at most %d bytes", maxNameBytes)
	}
	return nil
}

// Create saves a new session, and returns its name: the one it has, or that
// with a number if it is taken.
func (s *Store) Create(session Session) (string, error) {
	err := s.locked(func() error {
		session.Name = s.freeName(session.Name)
		return s.write(s.path(session.Name), session)
	})
	if err != nil {
		return "", err
	}
	s.Tidy()
	return session.Name, nil
}

func (s *Store) freeName(wanted string) string {
	const roomForNumber = 10
	wanted = strings.ToValidUTF8(wanted[:min(len(wanted), maxNameBytes-roomForNumber)], "")
	if checkName(wanted) != nil {
		wanted = "Untitled"
	}
	name := wanted
	for n := 2; exists(s.path(name)); n++ {
		name = fmt.Sprintf("%s (%d)", wanted, n)
	}
	return name
}

// Duplicate copies a session, and returns the copy's name.
func (s *Store) Duplicate(name string) (string, error) {
	session, _, err := s.read(name)
	if err != nil {
		return "", err
	}
	return s.Create(session)
}

// Rename gives a session another name, or returns [ErrNameTaken].
func (s *Store) Rename(name, newName string) error {
	if err := checkName(newName); err != nil || name == newName {
		return err
	}
	return s.locked(func() error {
		from, to := s.path(name), s.path(newName)
		if exists(to) && !sameFile(from, to) {
			return ErrNameTaken
		}
		return s.move(from, to, newName)
	})
}

// sameFile is true of names that differ in case, where the system ignores it.
func sameFile(a, b string) bool {
	first, err := os.Stat(a)
	second, otherErr := os.Stat(b)
	return err == nil && otherErr == nil && os.SameFile(first, second)
}

// move renames a file, and then the session inside it. A crash between the two
// leaves the session whole, under the name of its file.
func (s *Store) move(from, to, name string) error {
	data, err := readSessionFile(from)
	if err == nil {
		err = rename(from, to)
	}
	if err != nil {
		return fmt.Errorf("cannot move the session to %q: %w", name, onDisk(err))
	}
	syncFolder(filepath.Dir(to))
	known := s.seen[from]
	delete(s.seen, from)
	s.seen[to] = known
	if session, err := decodeSession(data); err == nil && session.Name != name {
		session.Name = name
		if s.write(to, session) != nil || known != sha256.Sum256(data) {
			s.seen[to] = known // moving a session is not seeing what is in it
		}
	}
	return nil
}
