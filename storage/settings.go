package storage

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fixpoint/solver"
)

const (
	settingsFile   = "settings.json"
	strategiesFile = "strategies.json"
)

// Settings are what the window remembers between one start and the next.
type Settings struct {
	LastSession string `json:"lastSession,omitempty"`
	LastFolder  string `json:"lastFolder,omitempty"`
	// Theme is "light" or "dark", or empty to follow the system.
	Theme         string `json:"theme,omitempty"`
	Projector     bool   `json:"projector,omitempty"`
	SidebarFolded bool   `json:"sidebarFolded,omitempty"`
	// View is "set", "solve" or "play". Empty means "solve".
	View string `json:"view,omitempty"`
	// Pace is the position of the speed control.
	Pace float64 `json:"pace,omitempty"`
	// KeepPeerMarks leaves a value among the marks of its peers when a player enters it.
	KeepPeerMarks bool `json:"keepPeerMarks,omitempty"`
	TimerHidden   bool `json:"timerHidden,omitempty"`
	// MiniZinc is the path of the minizinc program, or empty to search for it.
	MiniZinc string `json:"minizinc,omitempty"`
}

// Settings returns the settings. They are zero if there are none, or an error.
func (s *Store) Settings() (Settings, error) {
	return readJSON[Settings](filepath.Join(s.folder, settingsFile))
}

// UpdateSettings changes the settings as they now are on disk, so that it keeps
// what another window has set. A damaged file is set aside.
func (s *Store) UpdateSettings(change func(*Settings)) error {
	path := filepath.Join(s.folder, settingsFile)
	return s.locked(func() error {
		settings, err := s.Settings()
		if err != nil && rename(path, path+".damaged") != nil {
			return err
		}
		change(&settings)
		return writeJSON(path, settings)
	})
}

// Strategies returns the saved strategies, by name.
func (s *Store) Strategies() ([]solver.Strategy, error) {
	return readJSON[[]solver.Strategy](filepath.Join(s.folder, strategiesFile))
}

// SaveStrategy saves a strategy under its name, in place of any that has it.
func (s *Store) SaveStrategy(strategy solver.Strategy) error {
	name := strategy.Name()
	if _, err := solver.Preset(name); err == nil {
		return fmt.Errorf("%q is the name of a preset: choose another", name)
	}
	if strings.TrimSpace(name) == "" {
		return errors.New("a strategy needs a name")
	}
	if err := checkStrategy(strategy); err != nil {
		return fmt.Errorf("the strategy cannot be saved: %w", err)
	}
	return s.replaceStrategy(name, strategy)
}

// DeleteStrategy forgets a saved strategy.
func (s *Store) DeleteStrategy(name string) error { return s.replaceStrategy(name) }

func (s *Store) replaceStrategy(name string, with ...solver.Strategy) error {
	return s.locked(func() error {
		saved, err := s.Strategies()
		if err != nil {
			return err
		}
		saved = append(slices.DeleteFunc(saved, func(old solver.Strategy) bool { return old.Name() == name }), with...)
		slices.SortFunc(saved, func(a, b solver.Strategy) int { return strings.Compare(a.Name(), b.Name()) })
		return writeJSON(filepath.Join(s.folder, strategiesFile), saved)
	})
}

// readJSON returns the zero value for a file that is missing or damaged.
func readJSON[T Settings | []solver.Strategy](path string) (T, error) {
	var value, zero T
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return zero, nil
	}
	if err != nil {
		return zero, err
	}
	if err := json.Unmarshal(data, &value); err != nil {
		return zero, fmt.Errorf("%s is damaged: %w", path, err)
	}
	return value, nil
}

func writeJSON[T Settings | []solver.Strategy](path string, value T) error {
	data, err := json.MarshalIndent(value, "", "  ")
	if err != nil {
		return err
	}
	return writeBytes(path, append(data, '\n'))
}
