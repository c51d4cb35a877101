package editor

import (
	"fixpoint/app/internal/pane/generate"
	"fixpoint/app/internal/pane/play"
)

// The window names these through the editor.
type (
	// Destination is where a generated puzzle goes.
	Destination = generate.Destination
	// PlayHost is what the Play view needs of the window.
	PlayHost = play.Host
	// PlaySettings are a player's choices.
	PlaySettings = play.Settings
)

// The destinations.
const (
	NewSession = generate.NewSession
	InPlace    = generate.InPlace
	Collection = generate.Collection
)
