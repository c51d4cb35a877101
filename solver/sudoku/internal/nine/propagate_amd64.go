//go:build !purego

package nine

import "golang.org/x/sys/cpu"

func propagate(g *grid) bool {
	if cpu.X86.HasAVX2 {
		return propagateAVX2(g)
	}
	return propagatePortably(g)
}

// propagateAVX2 is propagatePortably for all digits at once.
//
//go:noescape
func propagateAVX2(digits *grid) bool
