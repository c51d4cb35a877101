package storage

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"runtime"
	"slices"
	"sync"
	"time"

	"fixpoint/solver"
	"fixpoint/storage/internal/nesting"
)

// Extension ends the name of a session file.
const Extension = ".fixpoint"

const (
	// sessionFormat grows when older versions could no longer read a session.
	sessionFormat   = 2
	maxSessionBytes = 256 << 20
)

var errSessionTooLarge = fmt.Errorf("a session may take at most %d MB", maxSessionBytes>>20)

// A header starts a session file, so that a list of sessions need read no more.
type header struct {
	Format  int    `json:"format"`
	Name    string `json:"name"`
	Summary string `json:"summary"`
}

func (h header) checkFormat() error {
	if h.Format > sessionFormat {
		return fmt.Errorf("the session has format %d, from a newer Fixpoint: this one reads up to format %d", h.Format, sessionFormat)
	}
	if h.Format < 1 {
		return damaged(errors.New("it has no format number"))
	}
	return nil
}

type sessionFile struct {
	header
	workFile
	Strategy  solver.Strategy   `json:"strategy"`
	Seed      *uint64           `json:"seed,omitempty"`
	Timeout   string            `json:"timeout,omitempty"`
	Threads   int               `json:"threads,omitempty"`
	Solutions int               `json:"solutions,omitempty"`
	Removed   []removalFile     `json:"removed,omitempty"`
	Before    []json.RawMessage `json:"before,omitempty"`
	After     []json.RawMessage `json:"after,omitempty"`
}

type removalFile struct {
	Index int             `json:"index"`
	Item  json.RawMessage `json:"item"`
}

// Write writes the session as a file that [Read] gives back, less the far ends
// of a very long history and the oldest of very many runs. It refuses one that
// could not be read.
func (s Session) Write(w io.Writer) error {
	data, err := s.encode()
	if err == nil {
		_, err = w.Write(data)
	}
	return err
}

func (s Session) encode() ([]byte, error) {
	if s.Position < 0 || s.Position >= len(s.History) {
		return nil, errors.New("the session has no current sheet")
	}
	head, headErr := s.encodeHead()
	before, beforeErr := encodeList("before", s.Before)
	after, afterErr := encodeList("after", s.After)
	if err := cmp.Or(headErr, beforeErr, afterErr); err != nil {
		return nil, fmt.Errorf("the session cannot be saved: %w", err)
	}
	// The lists are spliced in, since json.Marshal would scan every item anew.
	head = bytes.TrimSuffix(head, []byte("}"))
	data := bytes.Join(slices.Concat([][]byte{head}, before, after, [][]byte{[]byte("}\n")}), nil)
	if len(data) <= maxSessionBytes {
		return data, nil
	}
	if m := s.Sheet().Model; m != nil && m.Flat != "" {
		return s.WithWork(s.Work().withOneFlat(0)).encode()
	}
	return nil, errSessionTooLarge
}

// encodeHead encodes all but the collection's other puzzles.
func (s Session) encodeHead() ([]byte, error) {
	work, err := newWorkFile(s.Work(), shortSheet{})
	if err = cmp.Or(err, checkStrategy(s.Strategy)); err != nil {
		return nil, err
	}
	f := sessionFile{
		header: header{sessionFormat, s.Name, s.summary()}, workFile: work,
		Strategy: s.Strategy, Seed: s.Seed, Threads: s.Threads, Solutions: s.Solutions,
	}
	if s.Timeout != 0 {
		f.Timeout = s.Timeout.String()
	}
	for _, removal := range s.Removed {
		item, err := removal.Item.encode()
		if err != nil {
			return nil, err
		}
		f.Removed = append(f.Removed, removalFile{removal.Index, item})
	}
	return json.Marshal(f)
}

// encodeList returns the pieces of one more key of an object, with an item on
// each line. An empty list has none.
func encodeList(key string, items []*Item) ([][]byte, error) {
	if len(items) == 0 {
		return nil, nil
	}
	pieces := append(make([][]byte, 0, 2*len(items)+1), fmt.Appendf(nil, ",%q:[\n", key))
	comma := []byte(",\n")
	for _, item := range items {
		encoded, err := item.encode()
		if err != nil {
			return nil, err
		}
		pieces = append(pieces, encoded, comma)
	}
	pieces[len(pieces)-1] = []byte("]")
	return pieces, nil
}

// checkStrategy refuses a strategy that would not be read back, such as one
// with a function from another program.
func checkStrategy(s solver.Strategy) error {
	data, err := json.Marshal(s)
	if err != nil {
		return err
	}
	return json.Unmarshal(data, new(solver.Strategy))
}

func damaged(cause error) error { return fmt.Errorf("the session is damaged: %w", cause) }

func decodeSession(data []byte) (Session, error) {
	data = bytes.TrimPrefix(data, []byte(byteOrderMark))
	if err := nesting.Check(data); err != nil {
		return Session{}, err
	}
	var f sessionFile
	err := json.Unmarshal(data, &f)
	if err != nil {
		// A newer format may give any key another type, and deserves its own message.
		if _ = json.Unmarshal(data, &f.header); f.Format <= sessionFormat {
			return Session{}, damaged(err)
		}
	}
	if err := f.checkFormat(); err != nil {
		return Session{}, err
	}
	s, err := f.session()
	if err != nil {
		return Session{}, damaged(err)
	}
	if f.Format == 1 {
		s = fromFormat1(s)
	}
	return s, nil
}

// fromFormat1 supplies what format 1 did not record. Each of its keys means the
// same in format 2.
func fromFormat1(s Session) Session {
	if len(s.Sheet().Entries) > 0 { // only the Play tool makes entries
		s.Tool = "play"
	}
	// Every option is stored, so release 1.0's untouched auto would count as changed.
	if s.Strategy.Name() == "auto" && slices.Equal(s.Strategy.Changes(), []string{"reduce=singles,sums,node,all-different"}) {
		s.Strategy = solver.Strategy{}
	}
	return s
}

func (f sessionFile) session() (Session, error) {
	s := Session{Name: f.Name, Strategy: f.Strategy, Seed: f.Seed, Threads: f.Threads, Solutions: f.Solutions}
	var work Work
	var errs [4]error
	work, errs[0] = f.work()
	s.Timeout, errs[1] = time.ParseDuration(cmp.Or(f.Timeout, "0"))
	s.Before, errs[2] = decodeList(f.Before, 1)
	s.After, errs[3] = decodeList(f.After, len(f.Before)+2)
	for _, removal := range f.Removed {
		item, err := decodeItem(removal.Item)
		if err != nil {
			return s, fmt.Errorf("a removed puzzle: %w", err)
		}
		s.Removed = append(s.Removed, Removal{item, removal.Index})
	}
	return s.WithWork(work), cmp.Or(errs[:]...)
}

// decodeList decodes items on all cores. An error numbers them from first.
func decodeList(encoded []json.RawMessage, first int) ([]*Item, error) {
	if len(encoded) == 0 {
		return nil, nil
	}
	items := make([]*Item, len(encoded))
	errs := make([]error, runtime.GOMAXPROCS(0))
	var workers sync.WaitGroup
	for part := range errs {
		workers.Go(func() {
			for i := len(items) * part / len(errs); i < len(items)*(part+1)/len(errs); i++ {
				var err error
				if items[i], err = decodeItem(encoded[i]); err != nil {
					errs[part] = fmt.Errorf("puzzle %d: %w", first+i, err)
					return
				}
			}
		})
	}
	workers.Wait()
	return items, cmp.Or(errs...)
}
