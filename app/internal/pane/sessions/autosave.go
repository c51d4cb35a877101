package sessions

import (
	"maps"
	"sync"
	"time"

	"fyne.io/fyne/v2"

	"fixpoint/storage"
)

// A delay gathers a burst of typing into one write. After a slow write, as of a
// large collection, it is longer, so that saving leaves the disk and the cores
// mostly free.
const (
	leastDelay, mostDelay = 200 * time.Millisecond, 2 * time.Second
	delayPerWriting       = 4
)

// An autosaver writes sessions on a goroutine of its own. A session that cannot
// be written stays in memory, and is tried again with every later write.
type autosaver struct {
	store *storage.Store
	// report is called on the UI goroutine after each round of writing.
	report func()

	// writing is held for a whole round, so that rounds cannot overtake.
	writing sync.Mutex

	mu      sync.Mutex
	pending map[string]*draft
	timer   *time.Timer
	// took is how long the latest round of writing took.
	took   time.Duration
	closed bool
}

// A draft is a session that is not on disk yet.
type draft struct {
	session storage.Session
	// err is from the last attempt to write a session of this name.
	err error
}

func newAutosaver(store *storage.Store, report func()) *autosaver {
	return &autosaver{store: store, report: report, pending: map[string]*draft{}}
}

// schedule has a session written shortly, in place of any earlier state of it.
func (a *autosaver) schedule(session storage.Session) {
	a.mu.Lock()
	defer a.mu.Unlock()
	next := &draft{session: session}
	if earlier := a.pending[session.Name]; earlier != nil {
		next.err = earlier.err
	}
	a.pending[session.Name] = next
	if a.timer == nil && !a.closed {
		a.timer = time.AfterFunc(min(max(delayPerWriting*a.took, leastDelay), mostDelay), a.onTimer)
	}
}

func (a *autosaver) onTimer() {
	a.flush()
	fyne.Do(func() {
		a.mu.Lock()
		closed := a.closed
		a.mu.Unlock()
		if !closed {
			a.report()
		}
	})
}

// flush writes what is pending, and returns when that is done or has failed.
func (a *autosaver) flush() {
	a.writing.Lock()
	defer a.writing.Unlock()
	a.mu.Lock()
	if a.timer != nil {
		a.timer.Stop()
		a.timer = nil
	}
	round := maps.Clone(a.pending)
	a.mu.Unlock()

	began := time.Now()
	for name, written := range round {
		err := a.store.Save(written.session)
		a.mu.Lock()
		a.took = time.Since(began)
		if latest := a.pending[name]; err == nil && latest == written {
			delete(a.pending, name)
		} else if latest != nil {
			latest.err = err
		}
		a.mu.Unlock()
	}
}

// drafts returns the sessions that are not on disk, by name.
func (a *autosaver) drafts() map[string]draft {
	a.mu.Lock()
	defer a.mu.Unlock()
	drafts := make(map[string]draft, len(a.pending))
	for name, d := range a.pending {
		drafts[name] = *d
	}
	return drafts
}

// drop gives up on writing a session.
func (a *autosaver) drop(name string) {
	a.mu.Lock()
	defer a.mu.Unlock()
	delete(a.pending, name)
}

// close stops the timer and the reports. It leaves the last flush to the caller.
func (a *autosaver) close() {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.closed = true
}
