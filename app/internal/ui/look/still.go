package look

import "fyne.io/fyne/v2"

// StopAnimations makes Fyne's controls hold still. A blinking caret repaints
// the whole window many times a second, for as long as a field has the focus.
// Fyne has a setting for this, but no way for a program to change it.
func StopAnimations(app fyne.App) { fyne.SetCurrentApp(stillApp{app}) }

type stillApp struct{ fyne.App }

func (a stillApp) Settings() fyne.Settings { return stillSettings{a.App.Settings()} }

type stillSettings struct{ fyne.Settings }

func (stillSettings) ShowAnimations() bool { return false }
