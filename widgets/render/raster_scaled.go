package render

import "image/color"

// Scaled returns a surface that draws on r, and whose unit is some number of pixels.
// A drawing then makes the choices that it would on paper, whatever the resolution.
func (r *Raster) Scaled(pixels float64) Surface { return scaled{r, pixels} }

type scaled struct {
	raster *Raster
	factor float64
}

func (s scaled) points(points []Point) []Point {
	moved := make([]Point, len(points))
	for i, p := range points {
		moved[i] = p.times(s.factor)
	}
	return moved
}

func (s scaled) FillRect(r Rect, c color.RGBA) {
	s.raster.FillRect(Rect{r.X * s.factor, r.Y * s.factor, r.W * s.factor, r.H * s.factor}, c)
}

func (s scaled) FillCircle(centre Point, radius float64, c color.RGBA) {
	s.raster.FillCircle(centre.times(s.factor), radius*s.factor, c)
}

func (s scaled) FillPolygon(corners []Point, c color.RGBA) {
	s.raster.FillPolygon(s.points(corners), c)
}

func (s scaled) Line(from, to Point, stroke Stroke) {
	stroke.Width, stroke.Dash = stroke.Width*s.factor, stroke.Dash*s.factor
	s.raster.Line(from.times(s.factor), to.times(s.factor), stroke)
}

func (s scaled) Text(text string, at Point, style TextStyle) {
	style.Size *= s.factor
	s.raster.Text(text, at.times(s.factor), style)
}

func (s scaled) turnedText(text string, at Point, style TextStyle, angle float64) {
	style.Size *= s.factor
	s.raster.turnedText(text, at.times(s.factor), style, angle)
}

func (s scaled) drawShape(sh shape) {
	paths := make([][]Point, len(sh.paths))
	for i, path := range sh.paths {
		paths[i] = s.points(path)
	}
	sh.paths, sh.width = paths, sh.width*s.factor
	s.raster.drawShape(sh)
}
