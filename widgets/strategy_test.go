package widgets

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/control"
	"fixpoint/solver"
)

func composerOn(t *testing.T, preset string) (composer *Composer, latest *solver.Strategy) {
	t.Helper()
	test.NewTempApp(t)
	strategy, err := solver.Preset(preset)
	require.NoError(t, err)
	composer = NewComposer()
	composer.OnChanged = func(s solver.Strategy) { strategy = s }
	composer.SetStrategy(strategy)
	composer.Unfold()
	return composer, &strategy
}

func (c *Composer) field(name string) *optionField {
	for _, field := range c.fields {
		if field.option.Name == name {
			return field
		}
	}
	return nil
}

// laidOut returns the objects of one type in an option's field.
func laidOut[T any](field *optionField) (found []T) {
	for _, object := range test.LaidOutObjects(field.view) {
		if match, ok := object.(T); ok {
			found = append(found, match)
		}
	}
	return found
}

func TestComposerShowsTheOptionsThatAPresetUses(t *testing.T) {
	composer, _ := composerOn(t, "auto")
	for _, preset := range solver.Presets() {
		composer.SetStrategy(preset)
		for _, option := range solver.Options() {
			assert.Equal(t, preset.Uses(option.Name), composer.field(option.Name).view.Visible(), "%s of %s", option.Name, preset.Name())
		}
	}
}

func TestComposerFlagsAWrongValueWhereItIsTyped(t *testing.T) {
	composer, latest := composerOn(t, "random-walk")
	noise := composer.field("noise")
	entry := laidOut[*control.Entry](noise)[0]
	entry.SetText("2")
	assert.True(t, noise.complaint.Visible())
	require.ErrorContains(t, composer.Err(), "from 0 to 1")
	assert.Empty(t, latest.Changes())

	entry.SetText("0.2")
	assert.False(t, noise.complaint.Visible())
	require.NoError(t, composer.Err())
	assert.Equal(t, []string{"noise=0.2"}, latest.Changes())
}

func TestComposerPicksAndOrdersFunctions(t *testing.T) {
	composer, latest := composerOn(t, "tabu")
	reduce := composer.field("reduce")
	ticks := map[string]*control.Check{}
	for _, tick := range laidOut[*control.Check](reduce) {
		ticks[tick.Text] = tick
	}
	ticks["singles"].SetChecked(true)
	ticks["node"].SetChecked(true)
	assert.Equal(t, "singles,node", latest.Get("reduce"))
	for _, button := range laidOut[*control.Button](reduce) {
		if button.Text == "2nd" {
			test.Tap(button)
			break
		}
	}
	assert.Equal(t, "node,singles", latest.Get("reduce"))
	ticks["node"].SetChecked(false)
	assert.Equal(t, "singles", latest.Get("reduce"))

	laidOut[*control.Select](composer.field("choose"))[0].SetSelected("shares")
	assert.True(t, composer.field("share-move").view.Visible())
}

func TestPickerSaysWhenAStrategyIsChangedOrRefused(t *testing.T) {
	_, tabu := composerOn(t, "tabu")
	longer, err := tabu.With("tabu-length", "20")
	require.NoError(t, err)
	picker := NewStrategyPicker()
	picker.Display(longer, nil)
	assert.Equal(t, "Strategy: tabu (changed)", picker.caption.Text)
	assert.Equal(t, "Tabu search on samples", picker.choice.Selected)

	picker.SetSaved([]solver.Strategy{longer.Named("patient")})
	picker.OnPicked = func(s solver.Strategy) { picker.Display(s, assert.AnError) }
	test.Type(picker.choice, "pat")
	assert.Equal(t, "patient", picker.choice.Selected)
	assert.True(t, picker.refusal.Visible())
}

func TestEveryPresetHasAFamilyAndAFullNameAndCanBeTyped(t *testing.T) {
	test.NewTempApp(t)
	picker := NewStrategyPicker()
	picker.OnPicked = func(s solver.Strategy) { picker.Display(s, nil) }
	for _, preset := range solver.Presets() {
		picker.choice.FocusLost()
		picker.Display(solver.Strategy{}, nil)
		test.Type(picker.choice, preset.Name())
		assert.Equal(t, "Strategy: "+preset.Name(), picker.caption.Text)
		assert.NotEqual(t, preset.Name(), picker.choice.Selected, "it needs a row in presetFamilies")
	}
}

func TestTheMenuOfStrategiesWorksByKeys(t *testing.T) {
	test.NewTempApp(t)
	picker := NewStrategyPicker()
	var picked []string
	picker.OnPicked = func(s solver.Strategy) { picked = append(picked, s.Name()) }
	window := test.NewTempWindow(t, picker)
	window.Resize(fyne.NewSize(900, 600))
	picker.Focus(window.Canvas())
	press := func(keys ...fyne.KeyName) {
		for _, key := range keys {
			window.Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: key})
		}
	}
	press(fyne.KeySpace, fyne.KeyDown, fyne.KeyEscape)
	press(fyne.KeySpace, fyne.KeyRight, fyne.KeyDown, fyne.KeyReturn)
	press(fyne.KeyDown)
	for _, r := range "conf" {
		window.Canvas().Focused().TypedRune(r)
	}
	press(fyne.KeyReturn)
	assert.Equal(t, []string{"strict-descent", "cbj"}, picked)
	assert.Nil(t, window.Canvas().Overlays().Top())
}

func TestAChangedPresetKeepsTheCaseOfItsName(t *testing.T) {
	preset, err := solver.Preset("cbj")
	require.NoError(t, err)
	changed, err := preset.With("lookahead", "arc")
	require.NoError(t, err)
	assert.Equal(t, "cbj with lookahead=arc.", aboutOf(changed))
}
