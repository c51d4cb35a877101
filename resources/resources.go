// Package resources holds what is built into the program: its name and
// version, its icon and the sample puzzles. It does not import Fyne.
package resources

import _ "embed" // for the icon

// The program's identity, as FyneApp.toml also states it.
const (
	Name    = "Fixpoint"
	ID      = "app.fixpoint"
	Version = "1.1.0"
)

// Icon is the program's icon as a PNG, 256 pixels square.
//
//go:embed icon.png
var Icon []byte
