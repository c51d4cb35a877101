package render

import "image/color"

// A shape is some paths, filled and then stroked with round ends and joins. A
// path of one point is a disc. Colours may be translucent, or zero for none.
type shape struct {
	paths        [][]Point
	width        float64
	stroke, fill color.NRGBA
}

// A richSurface draws what a Surface can only approximate. Those of this package
// all are.
type richSurface interface {
	drawShape(s shape)
	// turnedText writes a text turned clockwise about at, in degrees.
	turnedText(text string, at Point, s TextStyle, angle float64)
}

// drawShape draws on any Surface. On a plain one, paper stands in for whatever
// lies under a translucent colour.
func drawShape(surface Surface, s shape, paper color.RGBA) {
	if rich, ok := surface.(richSurface); ok {
		rich.drawShape(s)
		return
	}
	for _, path := range s.paths {
		if s.fill.A > 0 {
			surface.FillPolygon(path, flatten(s.fill, paper))
		}
		if s.stroke.A == 0 {
			continue
		}
		stroke := Stroke{Colour: flatten(s.stroke, paper), Width: s.width}
		for i, point := range path {
			if surface.FillCircle(point, s.width/2, stroke.Colour); i > 0 {
				surface.Line(path[i-1], point, stroke)
			}
		}
	}
}

// opaque drops a colour's transparency.
func opaque(c color.NRGBA) color.RGBA { return color.RGBA{c.R, c.G, c.B, 0xff} }

// flatten returns the look of a translucent colour over another.
func flatten(c color.NRGBA, under color.RGBA) color.RGBA {
	return Mix(under, opaque(c), float64(c.A)/255)
}

// translucent returns a colour that covers a share, from 0 to 1, of what is under it.
func translucent(c color.RGBA, share float64) color.NRGBA {
	return color.NRGBA{c.R, c.G, c.B, uint8(round(255 * share))}
}

func stroked(c color.RGBA, width float64, paths ...[]Point) shape {
	return shape{paths: paths, width: width, stroke: color.NRGBA(c)}
}

func disc(c color.RGBA, centre Point, radius float64) shape {
	return stroked(c, 2*radius, []Point{centre})
}
