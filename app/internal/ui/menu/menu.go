// Package menu builds the menu bar, and makes its keys work wherever the focus is.
package menu

import (
	"runtime"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"fixpoint/app/internal/ui/modal"
)

// Item returns a menu item. Its shortcut may be nil.
func Item(label string, shortcut fyne.Shortcut, action func()) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, Shortcut: shortcut, Action: action}
}

// Submenu returns an item that opens further items.
func Submenu(label string, items ...*fyne.MenuItem) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, ChildMenu: fyne.NewMenu("", items...)}
}

// FullScreen returns the item that makes a window fill the screen, or cease to.
func FullScreen(window fyne.Window) *fyne.MenuItem {
	return Item("Full Screen", Key(fyne.KeyF11), func() { window.SetFullScreen(!window.FullScreen()) })
}

// Alias returns a separator that gives an item a second shortcut, since an item
// can have only one.
func Alias(item *fyne.MenuItem, shortcut fyne.Shortcut) *fyne.MenuItem {
	return &fyne.MenuItem{IsSeparator: true, Label: item.Label, Shortcut: shortcut, Action: item.Action}
}

// Key is a key pressed alone: Esc or a function key.
func Key(key fyne.KeyName) fyne.Shortcut { return &desktop.CustomShortcut{KeyName: key} }

// Ctrl is a key pressed with Ctrl, or with Command on a Mac.
func Ctrl(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault}
}

// CtrlShift is Ctrl with Shift as well.
func CtrlShift(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault | fyne.KeyModifierShift}
}

// Alt is a key pressed with Alt.
func Alt(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierAlt}
}

// Install gives a window its menus.
func Install(window fyne.Window, menus ...*fyne.Menu) {
	for _, m := range menus {
		Walk(m, func(item *fyne.MenuItem) { guard(window, item) })
	}
	window.SetMainMenu(fyne.NewMainMenu(menus...))
	window.Canvas().SetOnTypedKey(func(key *fyne.KeyEvent) {
		if !modal.HandleKey(window, key) {
			Trigger(window, Key(key.Name))
		}
	})
}

// Trigger takes the action of the item that has a shortcut. Fyne does so
// itself only for keys pressed with a modifier.
func Trigger(window fyne.Window, shortcut fyne.Shortcut) {
	for _, m := range window.MainMenu().Items {
		Walk(m, func(item *fyne.MenuItem) {
			if item.Shortcut != nil && item.Shortcut.ShortcutName() == shortcut.ShortcutName() {
				item.Action()
			}
		})
	}
}

// Walk visits every item that has an action, in submenus too.
func Walk(m *fyne.Menu, visit func(*fyne.MenuItem)) {
	for _, item := range m.Items {
		if item.ChildMenu != nil {
			Walk(item.ChildMenu, visit)
		} else if item.Action != nil {
			visit(item)
		}
	}
}

// A textField is an entry of any kind.
type textField interface {
	fyne.Shortcutable
	SelectedText() string
}

// guard makes up for Fyne firing a menu's shortcut before the focused widget
// sees it, and even from behind a dialog.
func guard(window fyne.Window, item *fyne.MenuItem) {
	action := item.Action
	item.Action = func() {
		field, typing := window.Canvas().Focused().(textField)
		if edit := textShortcut(item.Shortcut); typing && edit != nil {
			field.TypedShortcut(edit)
		} else if window.Canvas().Overlays().Top() == nil || item.IsQuit {
			action()
		}
	}
}

// textShortcut returns the shortcut as a text field wants it, or nil if it has
// nothing to do with text.
func textShortcut(shortcut fyne.Shortcut) fyne.Shortcut {
	clipboard := fyne.CurrentApp().Clipboard()
	switch shortcut.(type) {
	case *fyne.ShortcutCopy:
		return &fyne.ShortcutCopy{Clipboard: clipboard}
	case *fyne.ShortcutCut:
		return &fyne.ShortcutCut{Clipboard: clipboard}
	case *fyne.ShortcutPaste:
		return &fyne.ShortcutPaste{Clipboard: clipboard}
	case *fyne.ShortcutUndo, *fyne.ShortcutRedo, *fyne.ShortcutSelectAll:
		return shortcut
	case *desktop.CustomShortcut:
		if shortcut.ShortcutName() == CtrlShift(fyne.KeyZ).ShortcutName() {
			return &fyne.ShortcutRedo{}
		}
	}
	return nil
}

// Keys spells a shortcut, as in "Ctrl+Shift+S".
func Keys(shortcut fyne.KeyboardShortcut) string {
	var keys []string
	for _, modifier := range []struct {
		bit  fyne.KeyModifier
		name string
	}{{fyne.KeyModifierControl, "Ctrl"}, {fyne.KeyModifierSuper, superName()}, {fyne.KeyModifierAlt, "Alt"}, {fyne.KeyModifierShift, "Shift"}} {
		if shortcut.Mod()&modifier.bit != 0 {
			keys = append(keys, modifier.name)
		}
	}
	key := strings.NewReplacer("Return", "Enter", "Escape", "Esc", "Prior", "Page Up", "Next", "Page Down").Replace(string(shortcut.Key()))
	return strings.Join(append(keys, key), "+")
}

func superName() string {
	if runtime.GOOS == "darwin" {
		return "Command"
	}
	return "Super"
}
