package tree

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/xmlscan"
)

// TextKey is the key of the text of an element that has attributes or children.
const TextKey = "text"

// IsXML recognises XML by its first tags.
func IsXML(head []byte) bool {
	return len(head) > 1 && head[0] == '<' && (head[1] == '?' || head[1] == '!' || cell.Token(head[1]).Letter() > 0) &&
		(bytes.Contains(head, []byte("</")) || bytes.Contains(head, []byte("/>")) || bytes.Count(head, []byte("<")) > 2)
}

// XML returns an object that holds the root element. An element is an object of
// its attributes and children, or a string if it has only text. Neighbours of
// one name are a list. With an error comes as much as was read.
func XML(r io.Reader, sink Sink) (*Node, error) {
	x := xmlParser{reader: xmlscan.New(r), sink: sink}
	document := &Node{Kind: Object, Line: 1}
	err := x.fill(document)
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return document, err
}

type xmlParser struct {
	reader *xmlscan.Reader
	sink   Sink
	// values counts those that are held.
	values int
}

// fill reads up to the end of an element.
func (x *xmlParser) fill(n *Node) error {
	var text strings.Builder
	for before := x.values; ; {
		t, err := x.reader.Next()
		switch t := t.(type) {
		case xml.StartElement:
			if err = x.addChild(n, t); err == nil && x.values-before > pieceSize {
				err = x.handOver(n, before)
			}
		case xml.CharData:
			if text.Len() > 0 || len(bytes.TrimSpace(t)) > 0 {
				text.Write(t)
			}
		case xml.EndElement:
			if own := strings.TrimSpace(text.String()); n.Items == nil {
				n.Kind, n.Text = String, own
			} else if own != "" {
				n.Items = append(n.Items, &Node{Kind: String, Line: n.Line, Key: TextKey, Text: own})
			}
			return nil
		}
		if err != nil {
			return err
		}
	}
}

func (x *xmlParser) addChild(parent *Node, e xml.StartElement) error {
	child := &Node{Kind: Object, Line: int32(x.reader.Line()), Key: e.Name.Local}
	for _, a := range e.Attr {
		if a.Name.Space != "xmlns" && a.Name.Local != "xmlns" {
			child.Items = append(child.Items, &Node{Kind: String, Line: child.Line, Key: a.Name.Local, Text: a.Value})
		}
	}
	x.values += 1 + len(child.Items)
	if last := len(parent.Items) - 1; last < 0 || parent.Items[last].Key != child.Key {
		parent.Items = append(parent.Items, child)
	} else {
		if first := parent.Items[last]; first.Kind != List {
			parent.Items[last], first.Key = &Node{Kind: List, Line: first.Line, Key: first.Key, Items: []*Node{first}}, ""
		}
		child.Key, parent.Items[last].Items = "", append(parent.Items[last].Items, child)
	}
	return x.fill(child)
}

func (x *xmlParser) handOver(n *Node, before int) error {
	used, err := x.sink.handOver(n)
	if x.values = before; used {
		x.reader.Restart()
	}
	return err
}
