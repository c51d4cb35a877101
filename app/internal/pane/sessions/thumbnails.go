package sessions

import (
	"image"
	"image/color"
	"maps"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"fyne.io/fyne/v2"
	"golang.org/x/image/draw"

	"fixpoint/solver"
	"fixpoint/solver/problems"
	"fixpoint/storage"
	"fixpoint/widgets/render"
)

// largestPictured is the size of the largest model that is read for a picture alone.
const largestPictured = 4 << 20

// thumbnails draws sessions small, one at a time, off the UI goroutine, and
// only those whose rows have been seen.
type thumbnails struct {
	// store is not the keeper's, for which reading a session means that another
	// window's changes to it may be overwritten.
	store *storage.Store
	// drawn is called when there is a new picture.
	drawn func()

	pictures map[string]thumbnail
	waiting  []thumbnailRequest
	busy     bool
	closed   atomic.Bool
	working  sync.WaitGroup
}

// A thumbnailVersion is all that a picture depends on.
type thumbnailVersion struct {
	modified time.Time
	pixels   int
	// background tells the themes apart.
	background color.Color
}

type thumbnail struct {
	version thumbnailVersion
	// image is nil for a session that cannot be read.
	image image.Image
}

type thumbnailRequest struct {
	name    string
	version thumbnailVersion
	theme   render.Theme
	// sheet saves reading a session that is open.
	sheet *storage.Sheet
}

// get returns the latest picture of a session, if any, and has it drawn again
// if it is out of date.
func (t *thumbnails) get(r thumbnailRequest) image.Image {
	known := t.pictures[r.name]
	if known.version != r.version {
		t.pictures[r.name] = thumbnail{r.version, known.image}
		t.waiting = append(slices.DeleteFunc(t.waiting, func(w thumbnailRequest) bool { return w.name == r.name }), r)
		t.next()
	}
	return known.image
}

// keepOnly forgets the pictures of sessions that have been deleted or renamed.
func (t *thumbnails) keepOnly(rows []storage.Listing) {
	listed := make(map[string]bool, len(rows))
	for _, row := range rows {
		listed[row.Name] = true
	}
	maps.DeleteFunc(t.pictures, func(name string, _ thumbnail) bool { return !listed[name] })
}

// next takes the newest request, whose row is the likeliest to be in sight.
func (t *thumbnails) next() {
	if t.busy || t.closed.Load() || len(t.waiting) == 0 {
		return
	}
	r := t.waiting[len(t.waiting)-1]
	t.waiting, t.busy = t.waiting[:len(t.waiting)-1], true
	t.working.Go(func() {
		picture := t.draw(r)
		fyne.Do(func() {
			if t.closed.Load() {
				return
			}
			t.pictures[r.name], t.busy = thumbnail{t.pictures[r.name].version, picture}, false
			t.drawn()
			t.next()
		})
	})
}

// draw leaves out a Sudoku's solution, which a player would not want to see.
func (t *thumbnails) draw(r thumbnailRequest) image.Image {
	if r.sheet == nil {
		session, err := t.store.Load(r.name)
		if err != nil {
			return nil
		}
		r.sheet = new(session.Sheet())
	}
	if r.sheet.Problem == "" {
		return square(render.NewGrid(r.sheet.Puzzle, nil, r.sheet.Symbols), r.version.pixels, r.theme)
	}
	if m := r.sheet.Model; m != nil && len(m.Text)+len(m.Flat) > largestPictured {
		return nil
	}
	problem, err := r.sheet.Solvable()
	if err != nil {
		return nil
	}
	if r.sheet.Solution != nil && !problem.Solves(r.sheet.Solution) {
		r.sheet = &storage.Sheet{}
	}
	// A problem drawn small leaves out its squares and words, so it is drawn large and shrunk.
	const largeSide = 320
	drawing := render.NewProblem(problem, r.sheet.Solution)
	if _, ok := problem.(problems.Queens); ok && r.sheet.Solution == nil { // an empty board would be a blur
		drawing = render.NewProblem(problems.Queens{N: 3}, []int{solver.Open, 2, solver.Open})
	}
	large := square(drawing, largeSide, r.theme)
	small := image.NewRGBA(image.Rect(0, 0, r.version.pixels, r.version.pixels))
	draw.CatmullRom.Scale(small, small.Rect, large, large.Rect, draw.Src, nil)
	return small
}

func square(drawing render.Drawing, pixels int, theme render.Theme) *image.RGBA {
	surface := render.NewRaster(pixels, pixels)
	drawing.Draw(surface, render.Rect{W: float64(pixels), H: float64(pixels)}, theme)
	return surface.Image()
}

func (t *thumbnails) close() {
	t.closed.Store(true)
	t.working.Wait()
}
