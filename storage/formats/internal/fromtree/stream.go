package fromtree

import (
	"errors"
	"io"
	"slices"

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
	// long is the last list of the current value whose puzzles came in pieces.
	long *tree.Node
	// omitted names a long list of solutions, for the next puzzle to record.
	omitted string
}

func (s *stream) emit(finds []Find) {
	for _, f := range finds {
		f.Entry.Omit(s.omitted)
		s.stopped = s.stopped || !s.yield(f.Entry, f.Err)
		s.omitted = ""
	}
}

// Piece finds the puzzles in a piece of a long list. Its key is left aside, since
// nothing better can be waited for: "results" may be all that the file has. An
// object with a single puzzle is no collection, and more of its rules may follow.
func Piece(list *tree.Node, o entry.Options) []Find {
	if finds := findsIn(list, o); list.Kind != tree.Object || len(finds) > 1 {
		return finds
	}
	return nil
}

func findsIn(list *tree.Node, o entry.Options) []Find {
	unkeyed := *list
	unkeyed.Key = ""
	return Data(&unkeyed, o).Sure
}

func (s *stream) takePiece(list *tree.Node) (bool, error) {
	finds := Piece(list, s.options)
	if finds == nil {
		return false, nil
	}
	if s.long != nil && list != s.long && NamesOtherGrid(list.Key) {
		s.omitted = list.Key
		return true, nil
	}
	s.long = list
	if s.emit(finds); s.stopped {
		return false, errStopped
	}
	return true, nil
}

// takeLastPiece ends a value that has had a long list. The rules beside the list
// apply to its last piece, and have not to those before.
func (s *stream) takeLastPiece(inPlace []Find) {
	switch alone := findsIn(s.long, s.options); {
	case inPlace == nil:
		s.emit(alone)
	case alone == nil, slices.ContainsFunc(inPlace, func(f Find) bool { return f.Entry.Puzzle.Equal(alone[0].Entry.Puzzle) }):
		s.emit(inPlace)
	default:
		s.emit([]Find{{Err: errMissedRules}})
	}
}

var errMissedRules = errors.New("the list is too long to be held, so its first puzzles were read without the rules beside it: give each puzzle its own")

// take emits what a value holds. Of a damaged one it emits the puzzles that are
// whole, which the last may not be.
func (s *stream) take(n *tree.Node, damage, nothing error) {
	finds := Data(n, s.options)
	switch {
	case damage != nil:
		s.emit(finds.Sure[:max(len(finds.Sure)-1, 0)])
		s.emit([]Find{{Err: damage}})
	case s.long != nil:
		s.takeLastPiece(finds.Sure)
	case finds.Best() != nil:
		s.emit(finds.Best())
	default:
		s.emit([]Find{{Err: nothing}})
	}
}

// JSON reads values that follow each other.
func JSON(r io.Reader, o entry.Options, yield entry.Yield) {
	s := stream{options: o, yield: yield}
	for parser := tree.NewParser(r, 1, s.takePiece); !s.stopped; s.long = nil {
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
