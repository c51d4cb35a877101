package plot

import (
	"math"
	"strconv"
	"strings"
)

// Beyond these magnitudes a range's width or its logarithm would overflow.
const (
	hugeValue = 1e100
	tinyValue = 1e-100
)

func drawable(v float64) bool { return math.Abs(v) <= hugeValue } // false for NaN too

// An extent is the range of the values seen so far.
type extent struct {
	min, max      float64
	leastPositive float64 // 0 when there is none
	seen          bool
}

func (e *extent) add(values ...float64) {
	for _, v := range values {
		if !drawable(v) {
			continue
		}
		if !e.seen {
			e.min, e.max, e.seen = v, v, true
		}
		e.min, e.max = min(e.min, v), max(e.max, v)
		if v >= tinyValue && (e.leastPositive == 0 || v < e.leastPositive) {
			e.leastPositive = v
		}
	}
}

// A scale maps values to fractions of an axis.
type scale struct {
	low, high float64 // the ends; on a log scale, their logarithms
	log       bool
	floor     float64 // on a log scale, where the logarithm starts; below it the scale runs straight to zero
	ticks     []tick
	// below and above carry a linear scale on past its ends.
	below, above tail
}

// A tick with no label is a minor one.
type tick struct {
	value float64
	label string
}

// newScale covers the extent with about the given number of labelled intervals.
func newScale(axis Axis, e extent, intervals int) scale {
	intervals = max(intervals, 1)
	switch {
	case axis.Kind == Share:
		return shareScale(intervals)
	case axis.Kind == Objective:
		return objectiveScale(e, e, intervals)
	case axis.Log && e.leastPositive > 0:
		return logScale(axis.Kind, e, intervals)
	default:
		return linearScale(axis.Kind, e, intervals)
	}
}

func categoryScale(names []string, width float64) scale {
	s := scale{low: -0.5, high: float64(len(names)) - 0.5}
	for i, name := range names {
		s.ticks = append(s.ticks, tick{float64(i), fit(name, tickSize, max(width/float64(len(names))-lineGap, xTickRoom))})
	}
	return s
}

func shareScale(intervals int) scale {
	parts := 4
	if intervals < parts {
		parts = min(intervals, 2)
	}
	s := scale{high: 1}
	for i := range parts + 1 {
		s.ticks = append(s.ticks, tick{float64(i) / float64(parts), strconv.Itoa(100*i/parts) + "%"})
	}
	return s
}

// linearScale always takes in zero, since costs and efforts are read against it.
func linearScale(kind AxisKind, e extent, intervals int) scale {
	s := scale{low: min(e.min, 0), high: max(e.max, 0)}
	if s.high-s.low < tinyValue {
		s.high = 1
	}
	step := kind.step(s.high-s.low, intervals)
	// A little room above the data, or up to the next tick if that is near.
	next := math.Ceil(s.high/step-1e-9) * step
	s.high = min(next, s.high+(s.high-s.low)*0.06)
	s.ticks = evenTicks(s.low, s.high, step)
	return s
}

func evenTicks(low, high, step float64) (ticks []tick) {
	for i := math.Ceil(low / step); i*step <= high+step*1e-9; i++ {
		ticks = append(ticks, tick{i * step, tickLabel(i * step)})
	}
	return ticks
}

// step returns a round distance between ticks.
func (k AxisKind) step(span float64, intervals int) float64 {
	step := roundUp(span / float64(intervals+1) * 1.001)
	if k == Count {
		return max(step, 1)
	}
	return step
}

// roundUp returns the least of 1, 2 or 5 times a power of ten that reaches v.
func roundUp(v float64) float64 {
	decade := math.Pow(10, math.Floor(math.Log10(v)))
	for _, m := range []float64{1, 2, 5} {
		if m*decade >= v*(1-1e-9) {
			return m * decade
		}
	}
	return 10 * decade
}

// roundDown returns the greatest of 1, 2 or 5 times a power of ten within v.
func roundDown(v float64) float64 { return 1 / roundUp(1/v) }

// logScale ends on round numbers. Within a decade those are too few, so there
// it hugs the data and takes the ticks of a linear scale.
func logScale(kind AxisKind, e extent, intervals int) scale {
	if kind == Count {
		e.leastPositive, e.max = max(e.leastPositive, 1), max(e.max, 1)
	}
	floor, top := e.leastPositive/1.06, e.max*1.06
	ticks := evenTicks(floor, top, kind.step(top-floor, intervals*3/2))
	if e.max >= 8*e.leastPositive {
		floor, top = roundDown(e.leastPositive), roundUp(e.max)
		ticks = logTicks(math.Log10(floor), math.Log10(top), intervals)
	}
	s := scale{log: true, floor: floor, low: math.Log10(floor), high: math.Log10(top), ticks: ticks}
	if e.min < floor*(1-1e-9) {
		s.low -= (s.high - s.low) / float64(max(intervals, 3))
		s.ticks = append([]tick{{0, "0"}}, s.ticks...)
	}
	return s
}

// logTicks labels 1, 2 and 5 where there is room, and otherwise every few decades.
func logTicks(low, high float64, intervals int) []tick {
	perDecade := float64(intervals) / (high - low)
	stride := int(math.Ceil(1 / perDecade))
	fine := perDecade >= 2.5 || high-low < 1.5
	var ticks []tick
	for decade := int(math.Floor(low)); float64(decade) <= high+1e-9; decade++ {
		for m := 1; m < 10 && (m == 1 || stride == 1 || fine); m++ {
			t := tick{value: float64(m) * math.Pow10(decade)}
			if at := math.Log10(t.value); at < low-1e-9 || at > high+1e-9 {
				continue
			}
			if m == 1 && decade%stride == 0 || fine && (m == 1 || m == 2 || m == 5) {
				t.label = tickLabel(t.value)
			}
			ticks = append(ticks, t)
		}
	}
	return ticks
}

// fraction is clamped to the axis, because go-chart clips nothing.
func (s scale) fraction(v float64) float64 {
	switch {
	case s.log && v < s.floor:
		v = s.low + v/s.floor*(math.Log10(s.floor)-s.low)
	case s.log:
		v = math.Log10(v)
	}
	width := s.high - s.low
	within := min(max((v-s.low)/width, 0), 1) * (1 - s.below.share() - s.above.share())
	return min(s.below.share()-s.below.fraction(max(s.low-v, 0), width)+within+s.above.fraction(max(v-s.high, 0), width), 1)
}

// value is the inverse of fraction on an X axis, which has no tails.
func (s scale) value(fraction float64) float64 {
	v := s.low + min(max(fraction, 0), 1)*(s.high-s.low)
	if !s.log {
		return v
	}
	if start := math.Log10(s.floor); v < start {
		return s.floor * (v - s.low) / (start - s.low)
	}
	return math.Pow(10, v)
}

// tickLabel writes a round number briefly: 500, 2k, 1.5M, 0.002, 1e-09.
func tickLabel(v float64) string {
	if v == 0 {
		return "0"
	}
	if size := math.Abs(v); size > 9e-7 && size < 1e-4 {
		return strings.TrimRight(strconv.FormatFloat(v, 'f', 10, 64), "0")
	}
	suffix := ""
	if math.Abs(v) < 1e15 {
		for _, next := range []string{"k", "M", "G", "T"} {
			if math.Abs(v) < 999.9999 {
				break
			}
			v, suffix = v/1000, next
		}
	}
	return strconv.FormatFloat(v, 'g', 6, 64) + suffix
}
