package storage

import (
	"errors"
	"slices"
	"unicode/utf8"
)

const (
	// maxSplicedBytes bounds the texts whose steps are stored as splices, since each
	// step that is read makes a whole text again.
	maxSplicedBytes = 128 << 10
	// FlatZinc that is larger than these is left out, and compiled again when it is
	// wanted: that of the current sheet, and that of another in its history.
	maxFlatBytes     = maxSessionBytes / 4
	maxStepFlatBytes = 1 << 20
)

// A revision turns one source into another that has the same files.
type revision struct {
	// Splices are keyed by 0 for the model's text, and from 1 for its data.
	Splices map[int]splice `json:"splices,omitempty"`
	Colours int            `json:"colours,omitempty"`
	Flat    string         `json:"flat,omitempty"`
	Output  string         `json:"output,omitempty"`
}

// A splice cuts some bytes out of a text, and puts others in their place.
type splice struct {
	At  int    `json:"at"`
	Cut int    `json:"cut,omitempty"`
	Put string `json:"put,omitempty"`
}

// texts points at those that a revision can change, in the order of their keys.
func (s *Source) texts() []*string {
	texts := []*string{&s.Text}
	for i := range s.Data {
		texts = append(texts, &s.Data[i].Text)
	}
	return texts
}

// revise returns nil if no revision leads from one source to the other.
func revise(from, to Source) *revision {
	sameName := func(a, b File) bool { return a.Name == b.Name }
	if from.Language != to.Language || !slices.EqualFunc(from.Data, to.Data, sameName) || !slices.Equal(from.Includes, to.Includes) {
		return nil
	}
	r := &revision{Splices: map[int]splice{}, Colours: to.Colours, Flat: to.Flat, Output: to.Output}
	before := from.texts()
	for key, after := range to.texts() {
		a, b := *before[key], *after
		if a == b {
			continue
		}
		// JSON would mend a text that is not UTF-8, and so move its bytes.
		if max(len(a), len(b)) > maxSplicedBytes || !utf8.ValidString(a) || !utf8.ValidString(b) {
			return nil
		}
		r.Splices[key] = spliceBetween(a, b)
	}
	return r
}

// spliceBetween splits no character.
func spliceBetween(a, b string) splice {
	head, tail, shorter := 0, 0, min(len(a), len(b))
	for head < shorter && a[head] == b[head] {
		head++
	}
	for head < len(b) && !utf8.RuneStart(b[head]) {
		head--
	}
	for head+tail < shorter && a[len(a)-1-tail] == b[len(b)-1-tail] {
		tail++
	}
	for tail > 0 && !utf8.RuneStart(b[len(b)-tail]) {
		tail--
	}
	return splice{At: head, Cut: len(a) - head - tail, Put: b[head : len(b)-tail]}
}

func (r revision) apply(m *Model) (*Model, error) {
	if m == nil {
		return nil, errors.New("a step edits a model where there is none")
	}
	s := m.Source
	s.Data, s.Colours, s.Flat, s.Output = slices.Clone(s.Data), r.Colours, r.Flat, r.Output
	texts := s.texts()
	for key, splice := range r.Splices {
		if key < 0 || key >= len(texts) {
			return nil, errors.New("a step edits a file that the model does not have")
		}
		text := *texts[key]
		if splice.At < 0 || splice.At > len(text) || splice.Cut < 0 || splice.Cut > len(text)-splice.At ||
			len(text)-splice.Cut+len(splice.Put) > maxSplicedBytes {
			return nil, errors.New("a step's edit does not fit the model's text")
		}
		*texts[key] = text[:splice.At] + splice.Put + text[splice.At+splice.Cut:]
	}
	return &Model{Source: s}, nil
}

// withOneFlat returns the work with the FlatZinc of one text at most, if that takes
// no more than some bytes. It is the current text's, or else that of the nearest
// which has any: without MiniZinc, undoing an edit still leads to a model that runs.
func (w Work) withOneFlat(most int) Work {
	var kept *Model
	for i, sheet := range slices.Concat(reversed(w.History[:w.Position+1]), w.History[w.Position+1:]) {
		if m := sheet.Model; m != nil && m.Flat != "" && len(m.Flat)+len(m.Output) <= most {
			kept = m
			break
		} else if i == 0 {
			most = min(most, maxStepFlatBytes)
		}
	}
	w.History = slices.Clone(w.History)
	nearby := kept != nil && len(kept.Flat)+len(kept.Output) <= maxStepFlatBytes
	for _, direction := range []int{-1, 1} {
		unchanged := kept != nil
		for i := w.Position; i >= 0 && i < len(w.History); i += direction {
			m := w.History[i].Model
			unchanged = unchanged && m.sameText(kept)
			switch {
			case unchanged || nearby && m.sameText(kept):
				w.History[i].Model = kept
			case m != nil && m.Flat != "":
				w.History[i].Model = &Model{Source: m.Uncompiled()}
			}
		}
	}
	return w
}
