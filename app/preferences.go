package app

import (
	"fyne.io/fyne/v2"

	"fixpoint/app/internal/ui/look"
	"fixpoint/storage"
)

// preferences are what the window remembers from one start to the next.
type preferences struct {
	app      fyne.App
	store    *storage.Store
	settings storage.Settings
}

func loadPreferences(a fyne.App, store *storage.Store) *preferences {
	p := &preferences{app: a, store: store}
	p.settings, _ = store.Settings() // damaged settings are as good as none
	a.Settings().SetTheme(p.theme())
	return p
}

// change changes the settings here and on disk. A disk that refuses is reported
// where it matters, in saving the session.
func (p *preferences) change(edit func(*storage.Settings)) {
	before, theme := p.settings, p.theme()
	if edit(&p.settings); p.settings == before {
		return
	}
	_ = p.store.UpdateSettings(edit)
	if p.theme() != theme {
		p.app.Settings().SetTheme(p.theme())
	}
}

func (p *preferences) theme() look.Theme {
	return look.Theme{Shade: look.Shade(p.settings.Theme), Projector: p.settings.Projector}
}

// Folder and SetFolder make preferences a picker.Memory.
func (p *preferences) Folder() string { return p.settings.LastFolder }

func (p *preferences) SetFolder(folder string) {
	p.change(func(s *storage.Settings) { s.LastFolder = folder })
}
