package help

import (
	"bytes"
	"fmt"
	"image"
	_ "image/png" // the pages' pictures
	"io/fs"
	"math"
	"strings"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
	"github.com/yuin/goldmark/ast"
	tables "github.com/yuin/goldmark/extension/ast"

	"fixpoint/app/internal/ui/look"
	"fixpoint/internal/control"
)

// A typesetter turns Markdown into widgets. Fyne's own has no tables, and takes
// pictures only from the disk.
type typesetter struct {
	files  fs.FS
	source []byte
	// follow returns the action of a link, or nil if it leaves the manual.
	follow func(link string) func()
}

func (t typesetter) blocks(nodes []ast.Node) *fyne.Container {
	column := container.NewVBox()
	for _, node := range nodes {
		column.Objects = append(column.Objects, t.block(node))
	}
	return column
}

func (t typesetter) block(node ast.Node) fyne.CanvasObject {
	switch node := node.(type) {
	case *ast.Heading:
		heading := control.Heading(plainText(node, t.source))
		if heading.Wrapping, heading.SizeName = fyne.TextWrapWord, theme.SizeNameHeadingText; node.Level > 2 {
			heading.SizeName = theme.SizeNameSubHeadingText
		}
		return heading
	case *ast.FencedCodeBlock, *ast.CodeBlock:
		code := control.Paragraph(strings.TrimRight(string(node.Lines().Value(t.source)), "\n"))
		code.TextStyle.Monospace = true
		return look.OnColour(look.Panel, code)
	case *ast.List:
		return t.list(node)
	case *ast.Blockquote:
		return look.OnColour(look.Panel, t.blocks(children(node)))
	case *tables.Table:
		return t.table(node)
	}
	if picture, ok := node.FirstChild().(*ast.Image); ok {
		return t.picture(picture)
	}
	return t.text(node, fyne.TextStyle{})
}

func (t typesetter) list(list *ast.List) fyne.CanvasObject {
	items := control.Tight()
	for i, item := range children(list) {
		marker := "•"
		if list.IsOrdered() {
			marker = fmt.Sprintf("%d.", list.Start+i)
		}
		items.Add(container.NewBorder(nil, nil, widget.NewLabel(marker), nil, t.blocks(children(item))))
	}
	return items
}

// table shares the width by the root of each column's longest text, which leaves
// a column of keys room beside one of sentences.
func (t typesetter) table(table *tables.Table) fyne.CanvasObject {
	rows, shares := container.NewVBox(), make(columnShares, len(table.Alignments))
	for i, row := range children(table) {
		cells := container.New(shares)
		for column, cell := range children(row) {
			shares[column] = max(shares[column], float32(math.Sqrt(float64(utf8.RuneCountInString(plainText(cell, t.source))+2))))
			cells.Objects = append(cells.Objects, t.text(cell, fyne.TextStyle{Bold: i == 0}))
		}
		rows.Objects = append(rows.Objects, cells, widget.NewSeparator())
	}
	return rows
}

func (t typesetter) picture(node *ast.Image) fyne.CanvasObject {
	caption := control.Hint(plainText(node, t.source))
	data, _ := fs.ReadFile(t.files, string(node.Destination))
	decoded, _, err := image.Decode(bytes.NewReader(data))
	if err != nil {
		return caption
	}
	caption.Alignment = fyne.TextAlignCenter
	return container.NewVBox(control.Sized(0, 26, &canvas.Image{Image: decoded, FillMode: canvas.ImageFillContain}), caption)
}

func (t typesetter) text(node ast.Node, style fyne.TextStyle) fyne.CanvasObject {
	text := widget.NewRichText(t.segments(node, style)...)
	text.Wrapping = fyne.TextWrapWord
	return text
}

func (t typesetter) segments(parent ast.Node, style fyne.TextStyle) (segments []widget.RichTextSegment) {
	add := func(node ast.Node, style fyne.TextStyle) {
		text := plainText(node, t.source)
		if n := len(segments); n > 0 {
			if last, ok := segments[n-1].(*widget.TextSegment); ok && last.Style.TextStyle == style {
				last.Text += text
				return
			}
		}
		segments = append(segments, &widget.TextSegment{Text: text, Style: widget.RichTextStyle{Inline: true, TextStyle: style}})
	}
	for _, node := range children(parent) {
		switch node := node.(type) {
		case *ast.Emphasis:
			add(node, fyne.TextStyle{Bold: node.Level == 2, Italic: node.Level == 1})
		case *ast.CodeSpan:
			add(node, fyne.TextStyle{Monospace: true})
		case *ast.Link:
			if action := t.follow(string(node.Destination)); action != nil {
				segments = append(segments, &widget.HyperlinkSegment{Text: plainText(node, t.source), OnTapped: action})
			} else {
				add(node, style)
			}
		default:
			add(node, style)
		}
	}
	return segments
}

// columnShares lays out a row of a table.
type columnShares []float32

func (columnShares) MinSize(cells []fyne.CanvasObject) (size fyne.Size) {
	for _, cell := range cells {
		size.Height = max(size.Height, cell.MinSize().Height)
	}
	return size
}

func (shares columnShares) Layout(cells []fyne.CanvasObject, size fyne.Size) {
	var total, x float32
	for _, share := range shares {
		total += share
	}
	for i, cell := range cells {
		cell.Move(fyne.NewPos(x, 0))
		cell.Resize(fyne.NewSize(size.Width*shares[i]/total, size.Height))
		x += cell.Size().Width
	}
}
