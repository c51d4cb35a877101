// Package resources holds what is built into the program: its name and
// version, its icon and the sample puzzles. It does not import Fyne.
package resources

import _ "embed" // for the icon

// The program's identity, as FyneApp.toml also states it.
const (
	Name = "Fixpoint"
	ID   = "app.fixpoint"
)

// Release returns the program's version, as FyneApp.toml also states it.
func Release() string { return "1.1.0" }

// Version is that of the first release.
//
// Deprecated: a constant's value is a part of the API, so this cannot follow later
// releases. Use [Release].
const Version = "1.0.0"

// Icon is the program's icon as a PNG, 256 pixels square.
//
//go:embed icon.png
var Icon []byte
