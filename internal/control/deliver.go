package control

import "fyne.io/fyne/v2"

// Deliver runs f on the UI goroutine and waits for it, so that a sender never has
// more than one call queued. Once quit is closed, it neither runs f nor waits: the
// UI goroutine may be waiting for the sender.
func Deliver(quit <-chan struct{}, f func()) {
	delivered := make(chan struct{})
	fyne.Do(func() {
		defer close(delivered)
		select {
		case <-quit:
		default:
			f()
		}
	})
	select {
	case <-delivered:
	case <-quit:
	}
}
