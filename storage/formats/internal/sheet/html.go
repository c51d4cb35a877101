package sheet

import (
	"bytes"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"golang.org/x/net/html"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/charset"
	"fixpoint/storage/formats/internal/limit"
	"fixpoint/storage/formats/internal/table"
)

var htmlTag = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?im)^\s*<(!doctype html|html|head|body|meta|table|div|script|pre|h1|p)[\s>]`)
})

// IsHTML recognises a page, a part of one, and Markdown with an HTML table.
func IsHTML(head []byte) bool {
	if !bytes.Contains(head, []byte("<")) {
		return false
	}
	if head[0] == '<' {
		first := htmlTag().FindIndex(bytes.ReplaceAll(head[:min(len(head), 2000)], []byte("><"), []byte(">\n<")))
		return first != nil && (first[0] == 0 || bytes.Contains(bytes.ToLower(head), []byte("<html")) || bytes.HasPrefix(head, []byte("<!--")))
	}
	return bytes.Contains(head, []byte("\n<table"))
}

// HTML returns the rows of a page: its tables as fields, and the rest, scripts
// included, as lines.
func HTML(r io.Reader) (table.Source, error) {
	data, err := limit.ReadAll(r)
	if err != nil {
		return nil, err
	}
	if bytes.Count(data, []byte("<")) > limit.Items {
		return nil, limit.ErrTooMany
	}
	root, err := html.Parse(strings.NewReader(charset.Repair(string(data))))
	if err != nil {
		return nil, fmt.Errorf("the page cannot be read: %w", err)
	}
	p := page{origin: table.Origin{Name: "the page's text"}}
	p.visit(root)
	p.endLine()
	return p.source(), p.err
}

type page struct {
	document
	origin        table.Origin
	line          strings.Builder
	lines, tables int
	err           error
}

var inlineTags = []string{"a", "b", "i", "u", "em", "strong", "span", "font", "code", "tt", "small", "big", "sub", "sup"}

func (p *page) visit(n *html.Node) {
	switch {
	case p.err != nil, n.Type == html.CommentNode, n.Type == html.ElementNode && slices.Contains([]string{"style", "svg", "select", "title"}, n.Data):
		return
	case n.Type == html.TextNode:
		p.write(n.Data)
		return
	}
	fields := fieldsOf(n)
	if fields != nil || !slices.Contains(inlineTags, n.Data) {
		p.breakLine()
		defer p.breakLine()
	}
	if fields == nil {
		for child := range n.ChildNodes() {
			p.visit(child)
		}
		return
	}
	for _, caption := range children(n, "caption") {
		p.visit(caption)
	}
	p.addFields(fields)
}

func (p *page) write(text string) {
	for line := range strings.Lines(text) {
		if p.line.WriteString(strings.TrimRight(line, "\r\n")); strings.HasSuffix(line, "\n") {
			p.endLine()
		}
	}
}

func (p *page) breakLine() {
	if strings.TrimSpace(p.line.String()) != "" {
		p.endLine()
	}
	p.line.Reset()
}

// endLine keeps one empty line of several: they are mostly the markup's.
func (p *page) endLine() {
	r := table.Line(p.lines+1, p.line.String())
	p.line.Reset()
	if r.Kind == table.Empty && (p.rows == nil || p.rows[len(p.rows)-1].Kind == table.Empty) {
		return
	}
	if r.Origin = &p.origin; len(p.rows) > limit.Items {
		p.err = limit.ErrTooMany
	} else {
		p.rows, p.lines = append(p.rows, r), p.lines+1
	}
}

func (p *page) addFields(fields [][]*html.Node) {
	p.tables++
	s := &sheet{origin: table.Origin{Name: fmt.Sprintf("table %d", p.tables)}}
	for i, nodes := range fields {
		s.startRow(i + 1)
		column := 0
		for _, n := range nodes {
			if p.err = s.put(column, field{textOf(n), styledBorders(n)}); p.err != nil {
				return
			}
			span, _ := strconv.Atoi(attribute(n, "colspan"))
			column += min(max(span, 1), maxColumns)
		}
	}
	p.err = p.addTable(s)
}

// fieldsOf returns the fields of an element that is a table of data, or nil.
func fieldsOf(n *html.Node) [][]*html.Node {
	if n.Type != html.ElementNode {
		return nil
	}
	if n.Data != "table" {
		return griddedElements(n)
	}
	rows := tableCells(n)
	if !slices.ContainsFunc(slices.Concat(rows...), func(td *html.Node) bool { return find(td, "table") != nil || find(td, "pre") != nil }) {
		return rows
	}
	return joinBoxes(rows)
}

func tableCells(n *html.Node) (rows [][]*html.Node) {
	for _, section := range children(n, "thead", "tbody", "tfoot") {
		for _, tr := range children(section, "tr") {
			rows = append(rows, children(tr, "td", "th"))
		}
	}
	return rows
}

// joinBoxes makes one square of a table that has a table for each box. For any
// other table of tables, which only lays out a page, it returns nil.
func joinBoxes(outer [][]*html.Node) (rows [][]*html.Node) {
	for _, band := range outer {
		joined := make([][]*html.Node, len(band))
		for _, td := range band {
			inner := find(td, "table")
			if inner == nil || len(tableCells(inner)) != len(band) {
				return nil
			}
			for i, cells := range tableCells(inner) {
				joined[i] = append(joined[i], cells...)
			}
		}
		rows = append(rows, joined...)
	}
	if len(rows) < sudoku.MinSide || slices.ContainsFunc(rows, func(r []*html.Node) bool { return len(r) != len(rows) }) {
		return nil
	}
	return rows
}

// griddedElements finds a grid that a style sheet lays out: an element for each
// cell, in elements that are called rows or all in one.
func griddedElements(n *html.Node) [][]*html.Node {
	cells := children(n, "div", "span", "input", "li", "button")
	if len(cells) < sudoku.MinSide {
		return nil
	}
	if !slices.ContainsFunc(cells, func(r *html.Node) bool { return !strings.Contains(attribute(r, "class"), "row") }) {
		rows := cells
		cells = nil
		for _, r := range rows {
			own := children(r, "div", "span", "input", "li", "button")
			if cells = append(cells, own...); len(own) != len(rows) {
				return nil
			}
		}
	}
	side := cell.SideOf(len(cells))
	if side == 0 || slices.ContainsFunc(cells, func(c *html.Node) bool { return len(textOf(c)) > 3 }) {
		return nil
	}
	return slices.Collect(slices.Chunk(cells, side))
}

func children(n *html.Node, tags ...string) (found []*html.Node) {
	for child := range n.ChildNodes() {
		if child.Type == html.ElementNode && slices.Contains(tags, child.Data) {
			found = append(found, child)
		}
	}
	return found
}

func find(n *html.Node, tag string) *html.Node {
	for d := range n.Descendants() {
		if d.Type == html.ElementNode && d.Data == tag {
			return d
		}
	}
	return nil
}

func attribute(n *html.Node, key string) string {
	for _, a := range n.Attr {
		if a.Key == key {
			return a.Val
		}
	}
	return ""
}

// textOf returns what an element shows, which for an input is its value.
func textOf(n *html.Node) string {
	var b strings.Builder
	var write func(n *html.Node)
	write = func(n *html.Node) {
		switch {
		case n.Type == html.TextNode:
			b.WriteString(n.Data)
		case n.Data == "input" && attribute(n, "type") != "hidden":
			b.WriteString(attribute(n, "value"))
		case n.Data == "br", n.Data == "p", n.Data == "div":
			b.WriteByte('\n')
		case n.Data == "script", n.Data == "style", n.Data == "option" && !slices.ContainsFunc(n.Attr, func(a html.Attribute) bool { return a.Key == "selected" }):
			return
		}
		for child := range n.ChildNodes() {
			write(child)
		}
	}
	write(n)
	return strings.TrimSpace(b.String())
}

// styledBorders reads the borders of a style attribute, as spreadsheets write it.
func styledBorders(n *html.Node) (b borders) {
	for declaration := range strings.SplitSeq(attribute(n, "style"), ";") {
		property, line, _ := strings.Cut(declaration, ":")
		edge := slices.Index(edgeNames, strings.TrimSuffix(strings.TrimPrefix(strings.TrimSpace(property), "border-"), "-width"))
		if line = strings.TrimSpace(line); edge < 0 || !strings.Contains(property, "border") || line == "" || line == "none" {
			continue
		}
		if b[edge] = thin; line[0] >= '2' && line[0] <= '9' || strings.HasPrefix(line, "thick") || strings.HasPrefix(line, "medium") {
			b[edge] = thick
		}
	}
	return b
}
