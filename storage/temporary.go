package storage

import (
	"crypto/rand"
	"os"
	"path/filepath"
	"regexp"
	"sync"
)

// A writer holds its temporary file until it has renamed it, and the system lets
// go of a file when its process dies. So one that nobody holds is abandoned.

const temporaryPrefix = ".fixpoint-"

var temporaryName = regexp.MustCompile(`^\.fixpoint-[A-Z2-7]{26,}\.tmp$`)

// createTemporary returns a new file, which is held until it is closed.
func createTemporary(folder string) (*os.File, error) {
	for {
		path := filepath.Join(folder, temporaryPrefix+rand.Text()+".tmp")
		file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if err != nil {
			return nil, err
		}
		hold(file)
		if _, err := os.Lstat(path); !os.IsNotExist(err) {
			return file, nil
		}
		_ = file.Close() // another process cleared it in the instant before it was held
	}
}

// cleared holds the folders that this process has cleared before a write.
var cleared sync.Map

// clearAbandonedOnce spares later writes the listing of what may be a large folder.
func clearAbandonedOnce(folder string) {
	if _, done := cleared.LoadOrStore(folder, true); !done {
		clearAbandoned(folder)
	}
}

func clearAbandoned(folder string) {
	files, _ := os.ReadDir(folder) // what cannot be listed cannot be cleared
	for _, file := range files {
		if file.Type().IsRegular() && temporaryName.MatchString(file.Name()) {
			removeUnlessHeld(filepath.Join(folder, file.Name()))
		}
	}
}
