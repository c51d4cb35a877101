package sessions

import (
	"image"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/storage"
)

// thumbnailSide is in ems.
const thumbnailSide = 4.3

// A row shows a session in the list.
type row struct {
	widget.BaseWidget
	picture       *canvas.Image
	name, details *widget.Label
}

func newRow() fyne.CanvasObject {
	r := &row{picture: &canvas.Image{FillMode: canvas.ImageFillContain}, name: control.Line(""), details: control.Hint("")}
	r.name.Wrapping = fyne.TextWrapWord
	r.details.Wrapping, r.details.Truncation = fyne.TextWrapOff, fyne.TextTruncateEllipsis
	r.ExtendBaseWidget(r)
	return r
}

// CreateRenderer implements fyne.Widget. The name has two lines.
func (r *row) CreateRenderer() fyne.WidgetRenderer {
	picture := container.NewCenter(container.NewPadded(control.Sized(thumbnailSide, thumbnailSide, r.picture)))
	words := container.New(layout.NewCustomPaddedLayout(0, 0, -4, 0), control.Lines(control.Sized(0, 4, r.name), r.details))
	return widget.NewSimpleRenderer(container.NewBorder(nil, nil, picture, nil, words))
}

func (r *row) show(listing storage.Listing, picture image.Image) {
	r.picture.Image = picture
	r.name.Text = words.OnOneLine(listing.Name)
	r.details.Text, r.details.Importance = listing.Summary+" · "+when(listing.Modified, time.Now()), widget.LowImportance
	switch {
	case listing.Err != nil:
		r.details.Text, r.details.Importance = "Cannot be opened", widget.DangerImportance
	case listing.Modified.IsZero():
		r.details.Text, r.details.Importance = listing.Summary, widget.WarningImportance
	}
	control.SetVisible(r.picture, picture != nil)
	r.Refresh()
}

func when(moment, now time.Time) string {
	switch {
	case moment.Year() != now.Year():
		return moment.Format("2 Jan 2006")
	case moment.YearDay() != now.YearDay():
		return moment.Format("2 Jan")
	}
	return moment.Format("15:04")
}
