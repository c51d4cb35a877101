package sheet

import (
	"encoding/xml"
	"errors"
	"path"
	"slices"
	"strconv"
	"strings"

	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/xmlscan"
)

// An xlsx is a workbook of Excel, with what its sheets share.
type xlsx struct {
	archive
	strings []string
	styles  []borders
}

func (w *xlsx) read(d *document) error {
	parts, err := w.readRelations()
	if err != nil {
		return err
	}
	return w.walk("xl/workbook.xml", visitor{start: func(e xml.StartElement) error {
		id, state := xmlscan.Attribute(e, "id"), xmlscan.Attribute(e, "state")
		part := parts[id]
		if e.Name.Local != "sheet" || part == "" || state != "" && state != "visible" {
			return nil
		}
		delete(parts, id)
		s := worksheet(xmlscan.Attribute(e, "name"))
		if err := w.readSheet(part, s); err != nil {
			return err
		}
		return d.add(s, s.frames())
	}})
}

// readRelations loads the strings and styles, and returns the sheets' parts.
func (w *xlsx) readRelations() (map[string]string, error) {
	parts, seen := map[string]string{}, map[string]bool{}
	return parts, w.walk("xl/_rels/workbook.xml.rels", visitor{start: func(e xml.StartElement) error {
		target, absolute := strings.CutPrefix(xmlscan.Attribute(e, "Target"), "/")
		if !absolute {
			target = path.Join("xl", target)
		}
		if seen[target] {
			return nil
		}
		seen[target] = true
		switch path.Base(xmlscan.Attribute(e, "Type")) {
		case "worksheet":
			parts[xmlscan.Attribute(e, "Id")] = target
		case "sharedStrings":
			return w.readStrings(target)
		case "styles":
			return w.readStyles(target)
		}
		return nil
	}})
}

// A value gathers the text of a cell or a shared string, which may come in runs.
type value struct {
	text strings.Builder
	// Text counts inside a <v> or <t>, unless that only shows pronunciation.
	open, phonetic bool
}

func (v *value) tag(name string, opens bool) {
	switch name {
	case "v", "t":
		v.open = opens
	case "rPh":
		v.phonetic = opens
	}
}

func (v *value) write(text []byte) {
	if v.open && !v.phonetic {
		v.text.Write(text)
	}
}

func (v *value) take() string {
	defer v.text.Reset()
	return strings.ReplaceAll(v.text.String(), "_x000D_", "")
}

func (w *xlsx) readStrings(part string) error {
	var v value
	return w.walk(part, visitor{
		start: func(e xml.StartElement) error { v.tag(e.Name.Local, true); return nil },
		text:  v.write,
		end: func(name string) error {
			if v.tag(name, false); name == "si" {
				w.strings = append(w.strings, v.take())
			}
			return nil
		},
	})
}

func (w *xlsx) readStyles(part string) error {
	var list []borders
	section := ""
	return w.walk(part, visitor{start: func(e xml.StartElement) error {
		switch name := e.Name.Local; {
		case slices.Contains([]string{"borders", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs"}, name):
			section = name
		case section == "borders" && name == "border":
			list = append(list, borders{})
		case section == "borders" && list != nil && slices.Contains(edgeNames, name):
			list[len(list)-1][slices.Index(edgeNames, name)] = lineWeight(xmlscan.Attribute(e, "style"))
		case section == "cellXfs" && name == "xf":
			b, _ := item(list, xmlscan.Attribute(e, "borderId"))
			w.styles = append(w.styles, b)
		}
		return nil
	}})
}

func lineWeight(style string) uint8 {
	switch {
	case style == "", style == "none":
		return 0
	case style == "thick", style == "double", strings.HasPrefix(style, "medium"):
		return thick
	}
	return thin
}

// item returns the item whose index is written in a text.
func item[T any](list []T, index string) (found T, ok bool) {
	i, err := strconv.Atoi(index)
	if err != nil || i < 0 || i >= len(list) {
		return found, false
	}
	return list[i], true
}

func (w *xlsx) readSheet(part string, s *sheet) error {
	var v value
	var current xml.StartElement
	column := -1
	start := func(e xml.StartElement) error {
		switch v.tag(e.Name.Local, true); e.Name.Local {
		case "row":
			number, _ := strconv.ParseInt(xmlscan.Attribute(e, "r"), 10, 32)
			s.startRow(int(number))
			column = -1
		case "c":
			if current, column = e, column+1; xmlscan.Attribute(e, "r") != "" {
				column = columnIndex(xmlscan.Attribute(e, "r"))
			}
		}
		return s.check()
	}
	return w.walk(part, visitor{start, v.write, func(name string) error {
		if v.tag(name, false); name != "c" {
			return nil
		}
		f, ok := field{text: v.take()}, true
		f.borders, _ = item(w.styles, xmlscan.Attribute(current, "s"))
		switch xmlscan.Attribute(current, "t") {
		case "s":
			if f.text != "" {
				f.text, ok = item(w.strings, f.text)
			}
		case "", "n":
			f.text = strings.ToUpper(f.text) // of an exponent
		case "b":
			f.text = map[string]string{"0": "FALSE", "1": "TRUE"}[f.text]
		}
		if !ok {
			return errDamaged(errors.New("a cell's text is missing"))
		}
		return s.put(column, f)
	}})
}

// columnIndex gives 0 for "A1" and 26 for "AA1".
func columnIndex(reference string) int {
	column := 0
	for _, r := range reference[:min(len(reference), 3)] {
		if letter := cell.Token(r).Letter(); letter > 0 {
			column = column*26 + letter
		}
	}
	return column - 1
}
