package render

import (
	"image/color"
	"math"
	"strconv"

	"fixpoint/solver"
)

// firstColours begins with those of Okabe and Ito, which the colour-blind can tell
// apart. Their vermilion comes late, as red marks a clash.
var firstColours = []color.RGBA{
	rgb(0xe69f00), rgb(0x56b4e9), rgb(0x009e73), rgb(0xf0e442), rgb(0x0072b2), rgb(0xcc79a7), rgb(0x8794a3), rgb(0xd55e00),
}

// vertexColour returns one for any number from 1. Later ones step round the hues by the golden angle.
func vertexColour(number int) color.RGBA {
	if 1 <= number && number <= len(firstColours) {
		return firstColours[number-1]
	}
	sin, cos := math.Sincos(2.39996 * float64(number))
	r, g, b := color.YCbCrToRGB(uint8(150+50*math.Sin(2.1*float64(number))), uint8(128+55*cos), uint8(128+55*sin))
	return color.RGBA{r, g, b, 0xff}
}

// vertex draws a disc with its name and its colour's number, or its candidates.
func (k *sketch) vertex(v int, at Point, radius float64, look Cell, em float64) {
	t, line := &k.theme, max(radius/16, em/14)
	if halo, has := k.halo(look); has {
		k.FillCircle(at, max(1.36*radius, radius+2*line), halo)
	}
	colour, known := k.value(v)
	fill, rim := t.Paper, t.Border
	if known {
		fill = vertexColour(colour)
	}
	switch {
	case radius < 4*line && known:
		k.FillCircle(at, 1.25*radius, fill)
		return
	case radius < 4*line:
		k.FillCircle(at, radius, t.Rule)
		return
	case look.Role == solver.Chosen:
		k.FillCircle(at, radius+1.5*line, t.Chosen)
		rim = t.Paper
	}
	k.FillCircle(at, radius, rim)
	k.FillCircle(at, radius-line, fill)

	ink, inside := Legible(Light().Ink, fill), Rect{at.X - 0.8*radius, at.Y - radius, 1.6 * radius, 2 * radius}
	name := TextStyle{Colour: Legible(t.Muted, fill), Size: 0.44 * radius}
	named := name.Size >= 0.58*em
	if !known {
		if radius >= 0.7*em { // smaller dots would pass for a colour
			k.vertexCandidates(v, inside, name, named)
		}
		return
	}
	number := TextStyle{Colour: ink, Font: [...]Font{solver.Given: Bold, solver.Sampled: Italic}[look.Role], Size: 1.25 * radius}
	if named {
		name.Colour, number.Size = ink, 0.9*radius
		k.write(vertexName(v), Rect{at.X - 0.65*radius, at.Y - 0.46*radius, 1.3 * radius, 0}, name)
		inside.Y += 0.24 * radius
	}
	k.write(strconv.Itoa(colour), inside, number)
}

func (k *sketch) halo(look Cell) (c color.RGBA, has bool) {
	switch {
	case look.Flags&Conflict != 0:
		return k.theme.Conflict, true
	case look.Flags&Changed != 0:
		return Mix(k.theme.Paper, k.theme.Notice, 0.6), true
	case look.Flags&Cause != 0:
		return Mix(k.theme.Paper, k.theme.Success, 0.45), true
	}
	return c, false
}

// vertexCandidates draws a dot for each colour left, or says how many there are.
func (k *sketch) vertexCandidates(v int, inside Rect, name TextStyle, named bool) {
	at, radius := inside.Centre(), inside.H/2
	d, known := k.liveDomain(v)
	if !known {
		name.Size = 0.7 * radius
		k.write(vertexName(v), inside, name)
		return
	}
	room := Rect{at.X - 0.66*radius, at.Y - 0.66*radius, 1.32 * radius, 1.32 * radius}
	if named {
		k.write(vertexName(v), Rect{room.X, at.Y - 0.46*radius, room.W, 0}, name)
		room = Rect{at.X - 0.78*radius, at.Y - 0.2*radius, 1.56 * radius, 0.86 * radius}
	}
	colours := d.candidates()
	if len(colours) == 0 {
		name.Size = 0.55 * radius
		k.write(strconv.Itoa(d.size)+" left", Rect{inside.X, room.Y, inside.W, room.H}, name)
		return
	}
	for i, box := range places(len(colours), room, 1) {
		dot, fill := min(0.47*box.H, 0.3*radius), vertexColour(colours[i])
		k.FillCircle(box.Centre(), dot, fill)
		k.write(strconv.Itoa(colours[i]), box, TextStyle{Colour: Legible(Light().Ink, fill), Size: 1.6 * dot})
	}
}

// places shares an area among boxes of one aspect, as large as fit, in centred rows.
func places(count int, area Rect, aspect float64) []Rect {
	columns, height := 1, 0.0
	for across := 1; across <= count; across++ {
		if h := min(area.W/float64(across)/aspect, area.H/float64(ceilDiv(count, across))); h > height {
			columns, height = across, h
		}
	}
	boxes, centre, width := make([]Rect, count), area.Centre(), aspect*height
	for i := range boxes {
		row := i / columns
		inRow := min(columns, count-row*columns)
		boxes[i] = Rect{
			centre.X + width*(float64(i%columns)-float64(inRow)/2),
			centre.Y + height*(float64(row)-float64(ceilDiv(count, columns))/2), width, height,
		}
	}
	return boxes
}

func ceilDiv(a, b int) int { return (a + b - 1) / b }
