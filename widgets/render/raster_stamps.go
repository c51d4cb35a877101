package render

import (
	"image"
	"math"

	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"
)

// stamps keeps the masks of words and discs. A grid repeats a few of them
// thousands of times, and filling an outline costs far more than copying it.
type stamps struct {
	words map[wordKey]word
	discs map[int]*image.Alpha
}

// maxStamps and maxStampArea, in pixels, bound the memory that zooming through many
// sizes can take.
const maxStamps, maxStampArea = 2048, 200_000

// stepsPerPixel is how finely sizes are told apart.
const stepsPerPixel = 4

type wordKey struct {
	text  string
	font  Font
	steps int
}

// A word is a text's mask, with its origin at the start of the baseline.
type word struct {
	mask  *image.Alpha
	width float64
}

func (s *stamps) word(text string, style TextStyle) word {
	key := wordKey{text, style.Font, max(1, round(style.Size*stepsPerPixel))}
	if style.Size*style.Size*float64(len(text)) > maxStampArea {
		return drawWord(key)
	}
	return remembered(&s.words, key, drawWord)
}

func (s *stamps) disc(radius float64) *image.Alpha {
	return remembered(&s.discs, max(1, round(radius*stepsPerPixel)), drawDisc)
}

func remembered[K comparable, V any](cache *map[K]V, key K, build func(K) V) V {
	value, ok := (*cache)[key]
	if !ok {
		if *cache == nil || len(*cache) >= maxStamps {
			*cache = map[K]V{}
		}
		value = build(key)
		(*cache)[key] = value
	}
	return value
}

func drawWord(key wordKey) word {
	// NewFace cannot fail on a parsed font.
	face, _ := opentype.NewFace(parsedFonts()[key.font], &opentype.FaceOptions{Size: float64(key.steps) / stepsPerPixel, DPI: 72})
	bounds, advance := font.BoundString(face, key.text)
	mask := image.NewAlpha(image.Rect(bounds.Min.X.Floor(), bounds.Min.Y.Floor(), bounds.Max.X.Ceil(), bounds.Max.Y.Ceil()))
	pen := font.Drawer{Dst: mask, Src: image.Opaque, Face: face, Dot: fixed.Point26_6{}}
	pen.DrawString(key.text)
	return word{mask, float64(advance) / 64}
}

func drawDisc(steps int) *image.Alpha {
	radius := float64(steps) / stepsPerPixel
	side := int(math.Ceil(2 * radius))
	if radius > 4 {
		side += side % 2 // so that the two discs of a ring share their centre
	}
	corners := make([]Point, 64)
	for i := range corners {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(len(corners)))
		corners[i] = Point{float64(side)/2 + radius*cos, float64(side)/2 + radius*sin}
	}
	return polygonMask(corners, image.Rect(0, 0, side, side))
}
