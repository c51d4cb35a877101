// Package chain finds the techniques that follow strong and weak links, and those
// of almost locked sets.
package chain

import "fixpoint/solver/internal/logic/board"

// Forms lists them.
var Forms []board.Form
