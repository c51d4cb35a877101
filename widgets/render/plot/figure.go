// Package plot draws charts as images, PNG, SVG and PDF, and writes their data as CSV.
//
// It is the one place that calls go-chart, which hangs on points far outside
// its range, fails on empty and constant data, misplaces values on a log axis
// and does not escape SVG text. So plot cleans the data, lays out the axes and
// the legend itself, and hands go-chart only series that are safe to draw. Any
// Figure can be drawn, an empty one too.
package plot

// A Figure is one or more panels, one above the other, on a shared X axis.
type Figure struct {
	Title  string
	Note   string // a line under the title
	X      Axis
	Panels []Panel
	Marks  Marks
	// Categories, if any, name the values 0, 1, 2… of the X axis, and are its only ticks.
	Categories []string
}

// An Axis says what is measured along one direction. Its range comes from the data.
type Axis struct {
	Label string
	Log   bool // zero gets a tick of its own below the lowest decade
	Kind  AxisKind
	// Best is the value that the series on an Objective axis close in on.
	Best float64
}

// An AxisKind says which values an axis carries.
type AxisKind int

// The kinds of axis.
const (
	Real  AxisKind = iota // any number
	Count                 // whole numbers: no tick falls between two
	Share                 // 0 to 1, shown as a percentage and never logarithmic
	// Objective is for whole numbers of any sign, and does not take in zero. With Log,
	// as a Y axis, it is linear about Best and logarithmic only for values far from that.
	Objective
)

// A Panel holds either series against the Y axis, or boxes in rows.
type Panel struct {
	Y      Axis
	Series []Series
	Boxes  []Box
	Tall   bool // half as high again as the other panels
}

// A Series is a curve, with X ascending. Points that are not finite are left out.
type Series struct {
	Name      string // series that share a name share a legend entry
	X, Y      []float64
	Low, High []float64 // an optional band around Y
	Shape     Shape
	Colour    int // an index into the theme's colours; past their end the line is dashed
	Dashed    bool
	Thin      bool // for a curve that is there for comparison
	Dotted    bool // with a dot at each point, and its band as a bar there
}

// A Shape says how the points of a series are joined.
type Shape int

// The shapes of a series.
const (
	Line  Shape = iota // straight from point to point
	Steps              // each value holds until the next point
	Area               // solid from Low to High, with no line; Y is only data
)

// Marks are events along the X axis, such as restarts.
type Marks struct {
	Name string
	At   []float64
}
