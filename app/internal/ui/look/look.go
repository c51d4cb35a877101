// Package look is the program's theme: light or dark, at desk or projector size.
package look

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"golang.org/x/image/font/gofont/gomono"
)

// A Shade says whether the window is light or dark.
type Shade string

// System follows the desktop's setting.
const (
	System Shade = ""
	Light  Shade = "light"
	Dark   Shade = "dark"
)

// The backgrounds of the panes at the window's sides, and of a warning; and
// the tint over a faulty line.
const (
	Panel   fyne.ThemeColorName = "panel"
	Caution fyne.ThemeColorName = "caution"
	Fault   fyne.ThemeColorName = "fault"
)

// A Theme is a fyne.Theme.
type Theme struct {
	Shade Shade
	// Projector makes everything a quarter larger.
	Projector bool
}

type pair struct{ light, dark uint32 }

// Colours are 0xRRGGBBAA. Text, the quiet kind too, has a contrast of at least
// 4.5 to 1 on the background and on a panel.
var colours = map[fyne.ThemeColorName]pair{
	theme.ColorNameBackground:          {0xffffffff, 0x16191fff},
	Panel:                              {0xf4f6f9ff, 0x1d2129ff},
	Caution:                            {0xfdf1d8ff, 0x3d3320ff},
	Fault:                              {0xbf2c2626, 0xff8a8030},
	theme.ColorNameOverlayBackground:   {0xffffffff, 0x222731ff},
	theme.ColorNameMenuBackground:      {0xffffffff, 0x262c37ff},
	theme.ColorNameHeaderBackground:    {0xf4f6f9ff, 0x1d2129ff},
	theme.ColorNameForeground:          {0x1c2330ff, 0xe6e9efff},
	theme.ColorNameDisabled:            {0x677083ff, 0x929bacff},
	theme.ColorNamePlaceHolder:         {0x677083ff, 0x929bacff},
	theme.ColorNameButton:              {0xe3e8f0ff, 0x323947ff},
	theme.ColorNameDisabledButton:      {0xeef1f5ff, 0x232832ff},
	theme.ColorNameInputBackground:     {0xeaeef4ff, 0x2a303cff},
	theme.ColorNameInputBorder:         {0xa3adbeff, 0x596378ff},
	theme.ColorNameSeparator:           {0xdde2eaff, 0x303643ff},
	theme.ColorNamePrimary:             {0x2160cfff, 0x74a7ffff},
	theme.ColorNameHyperlink:           {0x2160cfff, 0x74a7ffff},
	theme.ColorNameForegroundOnPrimary: {0xffffffff, 0x0d1729ff},
	theme.ColorNameFocus:               {0x2160cf4d, 0x74a7ff59},
	theme.ColorNameSelection:           {0x2160cf2b, 0x74a7ff38},
	theme.ColorNameError:               {0xbf2c26ff, 0xff8a80ff},
	theme.ColorNameWarning:             {0x935b00ff, 0xf0b956ff},
	theme.ColorNameSuccess:             {0x18743cff, 0x66cc8eff},
	theme.ColorNameShadow:              {0x1c233030, 0x00000070},
	theme.ColorNameScrollBar:           {0x1c233055, 0xe6e9ef55},
}

var sizes = map[fyne.ThemeSizeName]float32{
	theme.SizeNameText:            13,
	theme.SizeNameCaptionText:     12,
	theme.SizeNameSubHeadingText:  16,
	theme.SizeNameHeadingText:     22,
	theme.SizeNameInnerPadding:    6,
	theme.SizeNameInlineIcon:      18,
	theme.SizeNameLineSpacing:     3,
	theme.SizeNameSelectionRadius: 5,
}

// Color implements fyne.Theme.
func (t Theme) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	switch t.Shade {
	case Light:
		variant = theme.VariantLight
	case Dark:
		variant = theme.VariantDark
	}
	both, ours := colours[name]
	if !ours {
		return theme.DefaultTheme().Color(name, variant)
	}
	c := both.light
	if variant == theme.VariantDark {
		c = both.dark
	}
	plain := color.NRGBA{R: uint8(c >> 24), G: uint8(c >> 16), B: uint8(c >> 8), A: uint8(c)}
	if name == theme.ColorNameForeground {
		return forShortcuts(plain)
	}
	return plain
}

// forShortcuts works round a fault of Fyne's menus, which draw a shortcut with
// the low byte of 0.95 times the text's 16-bit alpha: nearly invisible, for an
// opaque colour. This alpha cannot be told from opaque, and gives them 75%.
func forShortcuts(opaque color.NRGBA) color.Color {
	r, g, b, _ := opaque.RGBA()
	return color.RGBA64{R: uint16(r), G: uint16(g), B: uint16(b), A: 0xff85}
}

// Size implements fyne.Theme.
func (t Theme) Size(name fyne.ThemeSizeName) float32 {
	size, ours := sizes[name]
	if !ours {
		size = theme.DefaultTheme().Size(name)
	}
	if t.Projector && size > 1 { // hairlines stay sharp
		size *= 1.25
	}
	return size
}

// Fyne's own monospaced font loses its underscores at our sizes.
var monospaced = fyne.NewStaticResource("GoMono.ttf", gomono.TTF)

// Font implements fyne.Theme.
func (Theme) Font(style fyne.TextStyle) fyne.Resource {
	if style.Monospace {
		return monospaced
	}
	return theme.DefaultTheme().Font(style)
}

// Icon implements fyne.Theme.
func (Theme) Icon(name fyne.ThemeIconName) fyne.Resource { return theme.DefaultTheme().Icon(name) }
