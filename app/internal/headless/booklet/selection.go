package booklet

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"fixpoint/internal/words"
	"fixpoint/storage"
)

// A Selection names puzzles of a collection by their numbers, as in "1-12, 20, 31-".
// A blank one is all of them.
type Selection string

// A span runs from one number to another, both included. A last of 0 is the end.
type span struct{ first, last int }

func (s Selection) spans() (spans []span, err error) {
	for part := range strings.SplitSeq(strings.ReplaceAll(string(s), "–", "-"), ",") {
		from, to, isRange := strings.Cut(part, "-")
		from, to = strings.TrimSpace(from), strings.TrimSpace(to)
		if !isRange {
			if to = from; from == "" {
				continue
			}
		}
		first, err := strconv.Atoi(from)
		last, lastErr := strconv.Atoi(cmp.Or(to, "0"))
		if err != nil || lastErr != nil || first < 1 || to != "" && last < first {
			return nil, fmt.Errorf("%q names no puzzles: give their numbers, as in 1-12, 20", strings.TrimSpace(part))
		}
		spans = append(spans, span{first, last})
	}
	if spans == nil {
		return []span{{first: 1}}, nil
	}
	return spans, nil
}

// Validate says why the selection cannot be read.
func (s Selection) Validate() error {
	_, err := s.spans()
	return err
}

// Only returns the one sheet that a walkthrough is to be of.
func (s Selection) Only(sheets []storage.Sheet) (storage.Sheet, error) {
	indexes, err := s.indexes(len(sheets))
	if err != nil {
		return storage.Sheet{}, err
	}
	if len(indexes) != 1 {
		return storage.Sheet{}, fmt.Errorf("a walkthrough is of one puzzle, and here are %s", words.Grouped(len(indexes)))
	}
	return sheets[indexes[0]], nil
}

// indexes lists the puzzles once each, in the order in which they are named.
func (s Selection) indexes(count int) (indexes []int, err error) {
	spans, err := s.spans()
	listed := make([]bool, count)
	for _, span := range spans {
		if highest := max(span.first, span.last); highest > count {
			return nil, fmt.Errorf("there is no puzzle %d: the collection has %s", highest, words.GroupedCount(count, "puzzle"))
		}
		for i := span.first - 1; i < cmp.Or(span.last, count); i++ {
			if !listed[i] {
				listed[i], indexes = true, append(indexes, i)
			}
		}
	}
	return indexes, err
}
