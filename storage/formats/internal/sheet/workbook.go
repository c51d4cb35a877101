package sheet

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"io/fs"

	"fixpoint/storage/formats/internal/limit"
	"fixpoint/storage/formats/internal/table"
	"fixpoint/storage/formats/internal/xmlscan"
)

// IsWorkbook recognises the zip archive that a workbook is.
func IsWorkbook(head []byte) bool { return bytes.HasPrefix(head, []byte("PK\x03\x04")) }

// Workbook returns the rows of the visible sheets of an .xlsx or .ods file.
func Workbook(r io.Reader) (table.Source, error) {
	data, err := limit.ReadAll(r)
	if err != nil {
		return nil, err
	}
	files, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, errDamaged(err)
	}
	// The archive refuses a part that unpacks to more than it declares.
	var unpacked uint64
	for _, f := range files.File {
		if unpacked += min(f.UncompressedSize64, limit.Bytes+1); unpacked > limit.Bytes {
			return nil, fmt.Errorf("the workbook unpacks to too much: %w", limit.ErrTooLarge)
		}
	}
	var d document
	switch a := (archive{files}); {
	case a.has("xl/workbook.xml"):
		err = (&xlsx{archive: a}).read(&d)
	case a.has("content.xml"):
		err = readODS(a, &d)
	default:
		err = errors.New("this is a zip archive, and not an .xlsx or .ods workbook")
	}
	return d.source(), err
}

func errDamaged(cause error) error { return fmt.Errorf("the workbook is damaged: %w", cause) }

type archive struct{ fs.FS }

func (a archive) has(part string) bool {
	_, err := fs.Stat(a, part)
	return err == nil
}

// A visitor is told of a part's tags and text. It may leave any of them nil.
type visitor struct {
	start func(xml.StartElement) error
	text  func([]byte)
	end   func(name string) error
}

func (a archive) walk(part string, v visitor) error {
	file, err := a.Open(part)
	if err != nil {
		return errDamaged(err)
	}
	defer func() { _ = file.Close() }()
	return walk(file, v)
}

func walk(r io.Reader, v visitor) error {
	for x := xmlscan.New(r); ; {
		t, err := x.Next()
		switch t := t.(type) {
		case xml.StartElement:
			if v.start != nil {
				err = v.start(t)
			}
		case xml.CharData:
			if v.text != nil {
				v.text(t)
			}
		case xml.EndElement:
			if x.Restart(); v.end != nil { // the size of the whole is bounded already
				err = v.end(t.Name.Local)
			}
		}
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
	}
}

func worksheet(name string) *sheet {
	return &sheet{origin: table.Origin{Name: fmt.Sprintf("sheet %.40q", name), Lettered: true}}
}
