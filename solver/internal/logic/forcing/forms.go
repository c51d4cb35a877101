// Package forcing finds the steps that come from the kernel: what one constraint
// rules out by itself, and what follows from an assumption.
package forcing

import "fixpoint/solver/internal/logic/board"

// Forms lists them.
var Forms []board.Form
