package fromtree

import (
	"errors"
	"io"

	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/limit"
	"fixpoint/storage/formats/internal/tree"
)

// errStopped ends a parser when no more puzzles are wanted.
var errStopped = errors.New("stopped")

// A stream hands on the puzzles of a file as they are found.
type stream struct {
	options entry.Options
	yield   entry.Yield
	stopped bool
	// found says that the current value has held a puzzle.
	found bool
}

func (s *stream) emit(finds []Find) {
	for _, f := range finds {
		s.stopped = s.stopped || !s.yield(f.Entry, f.Err)
		s.found = true
	}
}

func (s *stream) takePiece(piece *tree.Node) (bool, error) {
	finds := Data(piece, s.options).Sure
	if s.emit(finds); s.stopped {
		return false, errStopped
	}
	return finds != nil, nil
}

// take emits what a value holds. Of a damaged one it emits the puzzles that are
// whole, which the last may not be.
func (s *stream) take(n *tree.Node, damage, nothing error) {
	finds := Data(n, s.options)
	switch {
	case damage != nil:
		s.emit(finds.Sure[:max(len(finds.Sure)-1, 0)])
		s.emit([]Find{{Err: damage}})
	case s.found:
		s.emit(finds.Sure)
	case finds.Best() != nil:
		s.emit(finds.Best())
	default:
		s.emit([]Find{{Err: nothing}})
	}
}

// JSON reads values that follow each other.
func JSON(r io.Reader, o entry.Options, yield entry.Yield) {
	s := stream{options: o, yield: yield}
	for parser := tree.NewParser(r, 1, s.takePiece); !s.stopped; s.found = false {
		n, err := parser.Next()
		if _, goesOn := errors.AsType[*entry.LineError](err); err != nil && !goesOn {
			if !errors.Is(err, io.EOF) {
				s.emit([]Find{{Err: err}})
			}
			return
		}
		if len(n.Items) > 0 || err != nil {
			s.take(n, err, entry.At(int(n.Line), "", errors.New("the JSON holds no puzzle: there is no square grid of cells, and no list of cages")))
		}
	}
}

// XML reads a document.
func XML(r io.Reader, o entry.Options, yield entry.Yield) {
	s := stream{options: o, yield: yield}
	document, err := tree.XML(r, s.takePiece)
	if errors.Is(err, limit.ErrTooMany) || errors.Is(err, limit.ErrTooLarge) {
		document.Items = nil
	}
	if document.Get("svg") != nil {
		document.Items, err = nil, errors.New("this is an SVG picture, not a puzzle file")
	}
	s.take(document, err, errors.New("the XML holds no puzzle: there is no square grid of cells"))
}
