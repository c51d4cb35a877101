package flatzinc

import (
	"embed"
	"io/fs"
)

//go:embed library/*.mzn
var library embed.FS

// Library returns the .mzn files that tell MiniZinc which constraints to keep whole.
func Library() fs.FS {
	files, err := fs.Sub(library, "library")
	if err != nil {
		panic(err) // the name is valid
	}
	return files
}
