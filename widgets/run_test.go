package widgets

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/theme"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
)

func TestLimitFieldsReadWhatPeopleType(t *testing.T) {
	test.NewTempApp(t)
	fields := NewLimitFields()
	fields.OnChanged = func() {}
	for text, want := range map[string]time.Duration{"10": 10 * time.Second, "1m 30s": 90 * time.Second, "2 min": 2 * time.Minute, "0.5": time.Second / 2, "None": 0, "": 0} {
		fields.timeout.entry.SetText(text)
		require.NoError(t, fields.Err(), text)
		assert.Equal(t, want, fields.Limits().Timeout, text)
	}
	fields.seed.entry.SetText("0")
	fields.solutions.entry.SetText("all")
	typed := fields.Limits()
	assert.Equal(t, new(uint64(0)), typed.Seed, "0 is a seed, and not a blank")
	assert.Equal(t, solver.All, typed.Solutions)

	fields.SetLimits(Limits{})
	fields.SetLimits(typed)
	assert.Equal(t, "0", fields.seed.entry.Text)
	assert.Equal(t, "all", fields.solutions.entry.Text)
}

func TestLimitFieldsFlagWrongValuesAndKeepTheLastGoodOnes(t *testing.T) {
	test.NewTempApp(t)
	fields := NewLimitFields()
	for field, texts := range map[*limitField][]string{
		fields.seed: {"-1", "1.5", "x"}, fields.timeout: {"-1s", "soon", "NaN", "1e99"},
		fields.threads: {"0", "9999", "all"}, fields.solutions: {"0", "-1", "some"},
	} {
		for _, text := range texts {
			field.entry.SetText(text)
			require.Error(t, fields.Err(), text)
			assert.True(t, field.complaint.Visible(), text)
			assert.Zero(t, fields.Limits(), text)
		}
		fields.SetLimits(Limits{})
		require.NoError(t, fields.Err())
	}
}

func TestStepsShowTheSentenceAndBothEndsOfALongList(t *testing.T) {
	test.NewTempApp(t)
	snapshot := &solver.Snapshot{Step: &solver.Step{Number: 7, Function: "naked singles", Text: "r4c7 loses 5: its row has one."}}
	for i := range 30 {
		snapshot.Splits = append(snapshot.Splits, fmt.Sprint("split ", i))
	}
	steps := NewSteps()
	steps.Display(snapshot)
	assert.Equal(t, "r4c7 loses 5: its row has one.", steps.sentence.Text)
	assert.Regexp(t, `(?s)^split 0\n.*20 more.*split 29$`, steps.splits.body.Text)
	assert.False(t, steps.tabu.view.Visible())
	assert.False(t, steps.population.view.Visible())
	steps.Display(&solver.Snapshot{Splits: snapshot.Splits, Ended: true, Incumbent: []int{1}})
	assert.False(t, steps.splits.view.Visible(), "the splits did not lead to the best solution")
	steps.Display(&solver.Snapshot{Population: []int64{13, 1200, 4}})
	assert.Equal(t, "Costs, from member 1 on:\n13 · 1,200 · 4", steps.population.body.Text)
}

func TestStepsNeitherOverlapNorJump(t *testing.T) {
	test.NewTempApp(t)
	steps := NewSteps()
	test.NewTempWindow(t, steps).Resize(fyne.NewSize(220, 600))
	show := func(function, text string) (listsAt float32) {
		steps.Display(&solver.Snapshot{Step: &solver.Step{Function: function, Text: text}, Pending: []string{"split"}})
		assert.GreaterOrEqual(t, steps.sentence.Position().Y+theme.InnerPadding(), steps.function.MinSize().Height, function)
		return steps.pending.view.Position().Y
	}
	short := show("learn", "short")
	show("conflict-directed backjumping, in two lines", "short")
	long := show("learn", strings.Repeat("a long sentence ", 12))
	assert.Greater(t, long, short)
	assert.Equal(t, long, show("learn", "short"))
	steps.Display(nil)
	assert.Equal(t, short, show("learn", "short"), "another run starts afresh")
}
