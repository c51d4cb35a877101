package csp

// stackItems is how many items a cost works on without allocating.
const stackItems = 128

// zeroed returns n zeros, in a buffer if it has the room.
func zeroed[T any](buffer []T, n int) []T {
	if n > cap(buffer) {
		return make([]T, n)
	}
	clear(buffer[:n])
	return buffer[:n]
}

func fill[T any](items []T, with T) {
	for i := range items {
		items[i] = with
	}
}
