package lockstep

import (
	"context"
	"math"
	"time"

	"fixpoint/solver"
)

const (
	// frameTime is the least time between two frames.
	frameTime = 50 * time.Millisecond
	// An accelerating pair starts at this many steps a second, and doubles its
	// speed this often.
	firstRate    = 8
	doublingTime = 750 * time.Millisecond
)

// Play goes on at a pace until both runs have ended.
func (p *Pair) Play(ctx context.Context, pace solver.Pace) error {
	began, stride := time.Now(), 1.0
	for {
		lap, rate := time.Now(), stepsPerSecond(pace, time.Since(began))
		stride = max(math.Round(min(stride, rate*frameTime.Seconds())), 1)
		frame, err := p.reach(ctx, p.step+int64(stride))
		if err != nil {
			return err
		}
		searched := time.Since(lap)
		if p.show(frame); frame.Ended() {
			return nil
		}
		due := lap.Add(max(frameTime, time.Duration(stride/rate*float64(time.Second))))
		// The stride grows for as long as the slower run keeps the frames coming.
		if searched < 2*frameTime {
			stride *= 2
		} else if searched > 6*frameTime {
			stride /= 2
		}
		select {
		case <-time.After(time.Until(due)):
		case <-ctx.Done():
			return ctx.Err()
		}
	}
}

func stepsPerSecond(pace solver.Pace, played time.Duration) float64 {
	switch {
	case pace.Accelerate:
		return firstRate * math.Exp2(played.Seconds()/doublingTime.Seconds())
	case pace.StepsPerSecond > 0:
		return pace.StepsPerSecond
	}
	return math.Inf(1)
}
