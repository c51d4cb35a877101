// Package playback runs a search for someone to watch: at a pace, paused, step
// by step, or back to an earlier step by a replay from a checkpoint.
package playback

import (
	"time"

	"fixpoint/solver/internal/search"
)

// unreadGrace is how much longer a snapshot stands while nobody has taken it.
// A reader that is slow would have most of them made for nothing.
const unreadGrace = 150 * time.Millisecond

// An Output is where a player shows its search. It is called from the player's
// goroutine while the search stands still, and must not wait.
type Output interface {
	// Publish offers a snapshot. With stepping, single steps can be followed.
	Publish(stepping, paused bool)
	// Unread reports whether the latest snapshot is still on offer.
	Unread() bool
	// Finish is called once: when the search has ended, or has failed with an error.
	Finish(err error)
}

// A Player runs a search in a goroutine. It obeys commands between slices of
// searching, and sleeps when there is nothing to do. Its exported methods may be
// called from any goroutine.
type Player struct {
	search      *search.Search
	output      Output
	commands    commandQueue
	closed      chan struct{}
	pacer       pacer
	checkpoints checkpoints
	// stops are to be reached in order, before anything else.
	stops []search.StopCondition
	// targetStep is the step that the only stop is at, or -1. It lets quick
	// presses of a key add up.
	targetStep int64
	// nextShot spaces the snapshots of a search that is under way.
	nextShot time.Time

	reported, closing bool
}

// Start takes a search over, until Close.
func Start(s *search.Search, pace Pace, output Output) *Player {
	p := &Player{
		search: s, output: output, commands: commandQueue{posted: make(chan struct{}, 1)}, closed: make(chan struct{}),
		pacer: pacer{Pace: pace}, checkpoints: newCheckpoints(), targetStep: -1,
	}
	p.pacer.start()
	go p.serve()
	return p
}

func (p *Player) serve() {
	defer close(p.closed)
	if err := p.play(); err != nil && !p.reported {
		p.output.Finish(err)
	}
}

func (p *Player) play() (err error) {
	defer search.Catch(&err)
	for {
		for _, command := range p.commands.take() {
			command()
		}
		if p.closing {
			p.stop()
			p.report()
			return nil
		}
		switch {
		case len(p.stops) > 0:
			p.runToStop()
		case p.pacer.Paused || p.search.AtEnd():
			p.publish()
			p.report()
			<-p.commands.posted
		case p.pacer.flatOut():
			if err := p.search.RunSlice(); err != nil {
				return err
			}
			p.publishSometimes()
		default:
			p.playDueSteps()
		}
		p.checkpoints.offer(p.search)
	}
}

func (p *Player) runToStop() {
	if p.search.Advance(p.stops[0]) {
		p.stops, p.targetStep = p.stops[1:], -1
		p.afterSteps()
	} else if p.search.AtFrontier() {
		p.publishSometimes()
	}
}

// playDueSteps takes the steps that are due, and waits for the next.
func (p *Player) playDueSteps() {
	if steps := p.pacer.due(); steps > 0 {
		p.search.Advance(search.AtStep(p.search.Loop().Totals().Steps + steps))
		p.afterSteps()
		p.publishSometimes()
	}
	select {
	case <-p.commands.posted:
	case <-time.After(p.pacer.wait()):
	}
}

// afterSteps looks for the end. If only other threads can have work left, it
// goes flat out, as that is when they run.
func (p *Player) afterSteps() {
	if p.search.AtFrontier() {
		p.search.CheckEnd()
	}
	if p.search.Ending() == search.Running && !p.search.Loop().Busy() {
		p.pacer.Pace = Pace{Paused: p.pacer.Paused}
	}
}

func (p *Player) publish() {
	began := time.Now()
	stepping := len(p.stops) == 0 && (p.pacer.Paused || p.pacer.rate() <= readableRate)
	p.output.Publish(stepping, p.pacer.Paused && len(p.stops) == 0)
	// Snapshots get at most 2% of the time, however large they are.
	p.nextShot = began.Add(max(search.Slice, 50*time.Since(began)))
}

func (p *Player) publishSometimes() {
	due := p.nextShot
	if p.output.Unread() {
		due = due.Add(unreadGrace)
	}
	if !time.Now().Before(due) || !p.pacer.Paused && p.pacer.rate()*search.Slice.Seconds() < 1 {
		p.publish()
	}
}

// report delivers the outcome, once there is one.
func (p *Player) report() {
	if p.search.Ending() == search.Running || p.reported {
		return
	}
	p.output.Finish(nil)
	p.reported = true
}
