package playback

import (
	"sync"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/search"
)

// A commandQueue takes commands to the player's goroutine, and never blocks.
type commandQueue struct {
	mutex    sync.Mutex
	commands []func()
	posted   chan struct{}
}

func (q *commandQueue) post(command func()) {
	q.mutex.Lock()
	q.commands = append(q.commands, command)
	q.mutex.Unlock()
	select {
	case q.posted <- struct{}{}:
	default:
	}
}

func (q *commandQueue) take() []func() {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	commands := q.commands
	q.commands = nil
	return commands
}

// Pause holds the search after its next step.
func (p *Player) Pause() { p.commands.post(p.pause) }

// Resume plays on at the pace last set.
func (p *Player) Resume() { p.commands.post(p.resume) }

// SetPace changes the speed, and pauses or resumes as the pace says.
func (p *Player) SetPace(pace Pace) { p.commands.post(func() { p.setPace(pace) }) }

// StepBy goes some steps on, or back if they are negative, and pauses.
func (p *Player) StepBy(steps int64) { p.commands.post(func() { p.stepBy(steps) }) }

// RunToNext runs until a count rises, and pauses. Each rise must cost some work.
func (p *Player) RunToNext(count func(at gi.Counters) int64) {
	p.commands.post(func() {
		before := count(p.search.Loop().Totals())
		p.pauseAt(func(at gi.Counters) int64 { return 1 + before - count(at) }, p.endOfStep)
	})
}

// SeekWork goes to the first step at or after an amount of work, and pauses.
func (p *Player) SeekWork(work int64) { p.commands.post(func() { p.seekWork(work) }) }

// SeekStep goes to right after a step, and pauses.
func (p *Player) SeekStep(step int64) { p.commands.post(func() { p.seekStep(step) }) }

// Stop ends the search where it has got to.
func (p *Player) Stop() { p.commands.post(p.stop) }

// Close stops the search, and waits until the player's goroutine has gone.
func (p *Player) Close() {
	p.commands.post(func() { p.closing = true })
	<-p.closed
}

// pauseAt pauses the search after some stops, which replace any earlier ones.
func (p *Player) pauseAt(stops ...search.StopCondition) {
	p.stops, p.targetStep, p.pacer.Paused = stops, -1, true
}

func (p *Player) pause() {
	if !p.pacer.Paused || len(p.stops) > 0 {
		p.targetStep = -1
		p.stepBy(1)
	}
}

func (p *Player) resume() {
	p.stops, p.targetStep, p.pacer.Paused = nil, -1, false
	p.pacer.start()
}

func (p *Player) setPace(pace Pace) {
	paused := p.pacer.Paused
	p.pacer.Pace, p.pacer.Paused = pace, paused
	if pace.Paused {
		p.pause()
	} else {
		p.resume()
	}
}

func (p *Player) stepBy(steps int64) {
	from := p.targetStep
	if from < 0 {
		from = p.search.Loop().Totals().Steps
	}
	p.seekStep(from + steps)
}

func (p *Player) seekStep(step int64) {
	step = max(step, 0)
	if p.seek(search.AtStep(step)) {
		p.targetStep = step
	}
}

func (p *Player) seekWork(work int64) {
	if work <= 0 {
		p.seek(func(at gi.Counters) int64 { return -at.Work })
		return
	}
	if p.seek(func(at gi.Counters) int64 { return work - at.Work }) {
		p.stops = append(p.stops, p.endOfStep)
	}
}

// endOfStep is the stop that finishes a step which another has left halfway.
func (p *Player) endOfStep(gi.Counters) int64 {
	if p.search.Loop().Latest().JustStepped() {
		return 0
	}
	return 1
}

// seek heads for a stop that may lie behind, and reports whether it can.
func (p *Player) seek(until search.StopCondition) bool {
	if p.search.Replayable() {
		p.checkpoints.approach(p.search, until)
	} else if until(p.search.Loop().Totals()) < 0 {
		p.pauseAt()
		return false
	}
	p.pauseAt(until)
	return true
}

// stop ends the run at the furthest point that it has reached. After its end,
// it only holds a replay.
func (p *Player) stop() {
	if !p.reported {
		p.checkpoints.abandonReplay(p.search)
	}
	p.search.Stop()
	p.pauseAt()
}
