//go:build !amd64 || purego

package nine

func propagate(g *grid) bool { return propagatePortably(g) }
