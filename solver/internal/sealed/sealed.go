// Package sealed keeps an exported interface from being implemented outside the
// solver, as testing.TB does. It can then gain a method and break no program.
package sealed

// Interface is embedded in such an interface.
type Interface interface{ sealed() }

// Implementation is embedded in each type that implements one.
type Implementation struct{}

func (Implementation) sealed() {}
