package minizinc

import (
	"encoding/json"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"

	"fixpoint/resources"
	"fixpoint/solver/flatzinc"
)

const (
	configFile    = "fixpoint.msc"
	libraryFolder = "fixpoint-mznlib"
)

// A solverConfig is a .msc file. Its paths are relative to it.
type solverConfig struct {
	ID          string   `json:"id"`
	Name        string   `json:"name"`
	Description string   `json:"description"`
	Version     string   `json:"version"`
	Executable  []string `json:"executable"`
	Library     string   `json:"mznlib"`
	Tags        []string `json:"tags"`
	StdFlags    []string `json:"stdFlags"`
	// ExtraFlags holds a name, a description, a type and a default for each.
	ExtraFlags [][4]string `json:"extraFlags"`
}

// UserFolder is where MiniZinc looks for the solvers of this user.
func UserFolder() (string, error) {
	if runtime.GOOS == "windows" {
		folder, err := os.UserConfigDir()
		return filepath.Join(folder, "MiniZinc", "solvers"), err
	}
	home, err := os.UserHomeDir()
	return filepath.Join(home, ".minizinc", "solvers"), err
}

// Register writes fixpoint.msc and the solver's library into a folder, in place of
// any older ones. The executable's path is absolute, or relative to that folder.
func Register(dir, executable string) error {
	config, err := json.MarshalIndent(solverConfig{
		ID: "app.fixpoint", Name: "Fixpoint", Version: resources.Release(),
		Description: "Propagation, learning and local search in one fixed-point loop",
		Executable:  []string{executable, "flatzinc"}, Library: libraryFolder,
		Tags:     []string{"int"},
		StdFlags: []string{"-a", "-i", "-n", "-f", "-s", "-v", "-p", "-r", "-t"},
		ExtraFlags: [][4]string{
			{"--strategy", "A preset or a saved strategy: see `fixpoint strategies`", "string", "auto"},
			{"--set", "An option of the strategy, as KEY=VALUE", "string", ""},
		},
	}, "", "  ")
	if err != nil {
		return err
	}
	library := filepath.Join(dir, libraryFolder)
	if err := os.RemoveAll(library); err != nil {
		return err
	}
	if err := os.CopyFS(library, flatzinc.Library()); err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(dir, configFile), append(config, '\n'), 0o644) //nolint:gosec // every user's MiniZinc reads it
}

// Unregister removes what Register wrote for an executable, and reports whether
// there was any. What another copy of the program has registered stays.
func Unregister(dir, executable string) (bool, error) {
	path := filepath.Join(dir, configFile)
	text, err := os.ReadFile(path) //nolint:gosec // the user's own folder
	if errors.Is(err, fs.ErrNotExist) {
		return false, nil
	} else if err != nil {
		return false, err
	}
	var config solverConfig
	if json.Unmarshal(text, &config) != nil || len(config.Executable) == 0 || config.Executable[0] != executable {
		return false, nil //nolint:nilerr // a file that we cannot read is not ours
	}
	return true, errors.Join(os.Remove(path), os.RemoveAll(filepath.Join(dir, libraryFolder)))
}
