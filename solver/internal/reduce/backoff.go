package reduce

// A backOff skips more and more runs of a redundant propagator while they find
// nothing. Edge finding, say, decides one schedule and is wasted on the next, and
// only running it tells which.
type backOff struct{ idle, skips uint16 }

const (
	// One more run is skipped for each so many idle ones, up to maxSkips in a row.
	idlePerSkip = 16
	maxSkips    = 32
)

// due reports whether the propagator is to be run this time.
func (b *backOff) due() bool {
	if b.skips == 0 {
		return true
	}
	b.skips--
	return false
}

// record takes the outcome of a run.
func (b *backOff) record(pruned bool) {
	if pruned {
		b.idle /= 2
		return
	}
	b.idle = min(b.idle+1, idlePerSkip*maxSkips)
	b.skips = b.idle / idlePerSkip
}
