package widgets

import (
	"image"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/widgets/render/plot"
)

// splittingRun is a run without moves, which restarts once.
func splittingRun() (history []solver.Sample) {
	for i := range int64(11) {
		cost := 10 - i
		history = append(history, solver.Sample{
			Work: 100 * i, Step: 2 * i, Seconds: float64(i) / 8, Cost: cost, Low: cost, High: cost, Best: cost,
			Candidates: 1000 * cost, Depth: int(i), Restarts: i / 6, WorkByKind: [5]int64{75 * i, 25 * i},
		})
	}
	return history
}

func shownCharts(t *testing.T) *Charts {
	t.Helper()
	test.NewTempApp(t)
	c := NewCharts()
	test.NewTempWindow(t, c).Resize(fyne.NewSize(380, 260))
	c.SetHistory(splittingRun())
	return c
}

func TestNoChoiceOfChartIsBlankForPureSplitting(t *testing.T) {
	for _, kind := range chartKinds {
		for _, axis := range chartAxes {
			figure := runChart{history: splittingRun(), kind: kind, against: axis}.figure()
			for _, panel := range figure.Panels {
				s := panel.Series[0]
				assert.Less(t, s.X[0], s.X[10], "%s against %s", kind.name, axis.name)
				assert.NotEqual(t, s.Y[0], s.Y[10], "%s against %s", kind.name, axis.name)
			}
		}
	}
}

func TestChartsMarkRestartsAndStackShares(t *testing.T) {
	figure := runChart{history: splittingRun(), kind: chartKind{shares: true}, against: byWork}.figure()
	assert.Equal(t, []float64{600}, figure.Marks.At)
	require.Len(t, figure.Panels[0].Series, 2)
	split := figure.Panels[0].Series[1]
	assert.Equal(t, []float64{0.25, 0.75, 1}, []float64{split.Y[10], split.Low[10], split.High[10]})
}

func TestClickingOrTypingOnAChartSeeks(t *testing.T) {
	c := shownCharts(t)
	var sought []int64
	c.OnSeek = func(work int64) { sought = append(sought, work) }
	test.TapAt(c.probe, fyne.NewPos(c.probe.frame().place(420), 50))
	for _, key := range []fyne.KeyName{fyne.KeyRight, fyne.KeyReturn, fyne.KeyEnd, fyne.KeyLeft, fyne.KeySpace} {
		c.probe.TypedKey(&fyne.KeyEvent{Name: key})
	}
	c.SetHistory(nil)
	test.Tap(c.probe)
	assert.Equal(t, []int64{400, 500, 900}, sought)
}

func TestPointingAtAChartShowsItsValues(t *testing.T) {
	c := shownCharts(t)
	r, ok := test.TempWidgetRenderer(t, c.probe).(*probeRenderer)
	require.True(t, ok)
	c.probe.MouseIn(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: fyne.NewPos(c.probe.frame().place(800), 9)}})
	var shown []string
	for i := range r.lines {
		if r.lines[i].Visible() {
			shown = append(shown, r.lines[i].Text)
		}
	}
	assert.Equal(t, []string{"Work 800 · step 16", "current 2", "best 2", "candidates 2,000", "restarts 1"}, shown)
	assert.LessOrEqual(t, r.card.Position().X+r.card.Size().Width, c.probe.Size().Width)
	c.probe.MouseOut()
	assert.False(t, r.card.Visible())
}

func TestThePositionIsPlacedOnAnyAxis(t *testing.T) {
	chart := runChart{history: splittingRun(), against: byTime}
	x, marked := chart.positionOf(250)
	assert.True(t, marked)
	assert.Equal(t, 2.5/8, x)
	_, marked = chart.positionOf(1000)
	assert.False(t, marked, "the end needs no mark")
}

func TestTheLastEarlierRunsAreOverlaidOnRequest(t *testing.T) {
	c := shownCharts(t)
	var runs []ChartRun
	for _, name := range []string{"1", "2", "3", "4", "5"} {
		runs = append(runs, ChartRun{name, splittingRun()})
	}
	c.SetEarlier(runs)
	assert.Len(t, c.Figure().Panels[0].Series, 2)
	c.menu().Items[0].Action()
	var names []string
	for _, s := range c.Figure().Panels[0].Series {
		names = append(names, s.Name)
	}
	assert.Equal(t, []string{"current", "best", "2", "3", "4", "5"}, names)
}

func TestThePainterDrawsTheNewestOrderAndThenRests(t *testing.T) {
	painted := make(chan struct{}, 100)
	p := &figurePainter{painted: func() { painted <- struct{}{} }}
	for height := range 50 {
		p.order(figureOrder{size: plot.Size{Width: 100, Height: float64(height + 1)}, theme: plot.Light()})
	}
	p.picture(200, 100)
	select {
	case <-painted:
	case <-time.After(time.Minute):
		require.Fail(t, "nothing was painted")
	}
	assert.Equal(t, image.Rect(0, 0, 200, 100), p.picture(200, 100).Bounds())
	assert.False(t, p.working)
	assert.Empty(t, painted)
}

func TestThePainterDropsAnOrderForAViewWithNoRoom(t *testing.T) {
	p := &figurePainter{painted: func() { t.Error("it painted") }, width: 300, stale: true, working: true}
	p.order(figureOrder{})
	p.paint()
	assert.False(t, p.working)
}
