package cli

import (
	"fmt"
	"io"
	"slices"

	"fixpoint/solver"
	"fixpoint/storage"
)

// A sessionOutput gathers a command's puzzles into a session: of one puzzle, or
// a collection.
type sessionOutput struct {
	// session has the name and the way of solving, and items has the puzzles.
	session storage.Session
	items   []*storage.Item
	// next is the first of the input's items that the command has not come to.
	next  int
	cells int
	// runs are the first puzzle's. They are kept if it stays the only one.
	runs []storage.Run
}

func (s *sessionOutput) continueFrom(earlier storage.Session) {
	earlier.Name = s.session.Name
	s.session, s.items = earlier, earlier.Items()
}

// add takes the next puzzle, with its run if it has been searched.
func (s *sessionOutput) add(sheet storage.Sheet, runs []storage.Run) error {
	if s.cells += sheet.Cells(); s.cells > storage.MaxCollectionCells && s.next == len(s.items) {
		return fmt.Errorf("a session holds at most %d million cells: write more as .txt, .csv or .json", storage.MaxCollectionCells/1_000_000)
	}
	work, known := s.find(sheet)
	if sheet.Solution != nil && (!known || runs != nil) {
		work = work.WithSolution(sheet.Solution)
	}
	for _, run := range runs {
		s.session.Strategy, s.session.Seed = run.Strategy, &run.Result.Seed
		if run.Result.Status != solver.Solved && work.Status != solver.Unsatisfiable {
			work.Status = run.Result.Status
		}
	}
	if s.next == 0 {
		s.runs = runs
	}
	s.items[s.next] = storage.NewItem(work)
	s.next++
	return nil
}

// find advances to a sheet's place among the input's items, past any that were
// refused as half drawn. A sheet from elsewhere gets a place at the end.
func (s *sessionOutput) find(sheet storage.Sheet) (work storage.Work, known bool) {
	for ; s.next < len(s.items); s.next++ {
		if item := s.items[s.next]; item.Sheet().SameProblem(sheet) {
			work = item.Work()
			if sheet.Model != nil { // which may only now have been compiled
				work.History = slices.Clone(work.History)
				work.History[work.Position].Model = sheet.Model
			}
			return work, true
		}
	}
	s.items, sheet.Solution = append(s.items, nil), nil
	return storage.Work{History: []storage.Sheet{sheet}}, false
}

func (s *sessionOutput) Write(w io.Writer) error {
	session := s.session.WithItems(s.items, len(s.session.Before))
	if len(s.items) == 1 {
		for _, run := range s.runs {
			if session.Runs = append(session.Runs, run); run.Result.Status == solver.Solved {
				session.Status = solver.Solved // it vouches for a run, so only where that is kept
			}
		}
	}
	return session.Write(w)
}
