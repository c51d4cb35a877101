// Package xmlscan reads XML a token at a time, within the limits.
package xmlscan

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"

	"fixpoint/storage/formats/internal/limit"

	"golang.org/x/text/encoding/charmap"
)

// A Reader is a stream of tokens that is held to the limits.
type Reader struct {
	decoder *xml.Decoder
	source  io.Reader
	depth   int
	// bytes and items count from the last puzzle.
	bytes, items int
}

// New returns a reader of r.
func New(r io.Reader) *Reader {
	x := &Reader{source: r}
	decoder := xml.NewDecoder(x)
	decoder.Entity = xml.HTMLEntity
	decoder.CharsetReader = func(charset string, input io.Reader) (io.Reader, error) {
		if strings.HasPrefix(strings.ToLower(charset), "utf") {
			return input, nil // already decoded
		}
		return charmap.Windows1252.NewDecoder().Reader(input), nil
	}
	x.decoder = decoder
	return x
}

// Read feeds the decoder. It counts tags and attributes by their characters,
// since the decoder gathers a whole tag before it returns.
func (x *Reader) Read(p []byte) (int, error) {
	n, err := x.source.Read(p)
	x.bytes += n
	x.items += bytes.Count(p[:n], []byte("<")) + bytes.Count(p[:n], []byte("="))
	if x.bytes > limit.Bytes {
		return 0, limit.ErrTooLarge
	}
	if x.items > limit.Items {
		return 0, limit.ErrTooMany
	}
	return n, err
}

// Restart restarts the limits, which hold for each puzzle.
func (x *Reader) Restart() { x.bytes, x.items = 0, 0 }

// Line returns the line of the last token.
func (x *Reader) Line() int {
	line, _ := x.decoder.InputPos()
	return line
}

// Next returns the next token, or io.EOF.
func (x *Reader) Next() (xml.Token, error) {
	t, err := x.decoder.Token()
	switch t.(type) {
	case xml.StartElement:
		x.depth++
	case xml.EndElement:
		x.depth--
	}
	if x.depth > limit.Depth {
		return nil, limit.ErrTooDeep
	}
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		return nil, fmt.Errorf("the XML is damaged on line %d: %.100s", syntax.Line, syntax.Msg)
	}
	return t, err
}

// NextElement skips to the next opening tag.
func (x *Reader) NextElement() (xml.StartElement, error) {
	for {
		t, err := x.Next()
		if start, ok := t.(xml.StartElement); ok || err != nil {
			return start, err
		}
	}
}

// Text returns the text that comes next, up to any tag.
func (x *Reader) Text() (string, error) {
	var text []byte
	for {
		t, err := x.Next()
		switch t := t.(type) {
		case xml.CharData:
			text = append(text, t...)
		case xml.Comment:
		default:
			return string(text), err
		}
	}
}

// Attribute returns the value of an attribute, in any namespace.
func Attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return strings.TrimSpace(a.Value)
		}
	}
	return ""
}
