package csp

import "sync"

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

// A pool lends working memory to propagators, which threads share and so cannot
// keep any. What is borrowed holds whatever its last user left.
type pool[T any] struct{ items sync.Pool }

func (p *pool[T]) get() *T {
	if item, ok := p.items.Get().(*T); ok {
		return item
	}
	return new(T)
}

func (p *pool[T]) put(item *T) { p.items.Put(item) }
