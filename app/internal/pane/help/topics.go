package help

import (
	"io/fs"
	"slices"
	"strings"
	"unicode"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/text"
)

// A topic is a page's opening, or one of its main sections.
type topic struct {
	page, title string
	// opening says that the topic starts its page.
	opening bool
	anchors []string
	source  []byte
	blocks  []ast.Node
}

// readTopics reads a page, and every page that its links lead to.
func readTopics(files fs.FS, first string) (topics []topic) {
	parser := goldmark.New(goldmark.WithExtensions(extension.Table)).Parser()
	pages := []string{first}
	for i := 0; i < len(pages); i++ {
		source, err := fs.ReadFile(files, pages[i])
		if err != nil {
			continue // the link leaves the manual
		}
		root := parser.Parse(text.NewReader(source))
		topics = append(topics, split(pages[i], source, root)...)
		for _, link := range links(root) {
			if page, _, _ := strings.Cut(link, "#"); strings.HasSuffix(page, ".md") && !slices.Contains(pages, page) {
				pages = append(pages, page)
			}
		}
	}
	return topics
}

func split(page string, source []byte, root ast.Node) (topics []topic) {
	for _, block := range children(root) {
		heading, isHeading := block.(*ast.Heading)
		if len(topics) == 0 || isHeading && heading.Level <= 2 {
			topics = append(topics, topic{page: page, title: plainText(block, source), opening: len(topics) == 0, source: source})
		}
		last := &topics[len(topics)-1]
		if last.blocks = append(last.blocks, block); isHeading {
			last.anchors = append(last.anchors, anchor(plainText(block, source)))
		}
	}
	return topics
}

// findTopic returns the topic that a link on some page leads to, or -1.
func findTopic(topics []topic, from, link string) int {
	page, name, _ := strings.Cut(link, "#")
	if page == "" {
		page = from
	}
	return slices.IndexFunc(topics, func(t topic) bool { return t.page == page && (name == "" || slices.Contains(t.anchors, name)) })
}

// anchor spells a heading as links do.
func anchor(heading string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == ' ' || r == '-':
			return '-'
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			return unicode.ToLower(r)
		}
		return -1
	}, heading)
}

func children(node ast.Node) (nodes []ast.Node) {
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		nodes = append(nodes, child)
	}
	return nodes
}

func links(node ast.Node) (found []string) {
	if link, ok := node.(*ast.Link); ok {
		return []string{string(link.Destination)}
	}
	for _, child := range children(node) {
		found = append(found, links(child)...)
	}
	return found
}

func plainText(node ast.Node, source []byte) string {
	switch node := node.(type) {
	case *ast.Text:
		if node.SoftLineBreak() {
			return string(node.Value(source)) + " "
		}
		return string(node.Value(source))
	case *ast.AutoLink:
		return string(node.Label(source))
	}
	var words strings.Builder
	for _, child := range children(node) {
		words.WriteString(plainText(child, source))
	}
	return words.String()
}
