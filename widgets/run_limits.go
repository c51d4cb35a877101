package widgets

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
	"fixpoint/solver"
)

const mostThreads = 256

// Limits are what a search is given apart from its strategy. The zero value is
// a fresh seed, no time limit, one thread and one solution.
type Limits struct {
	// Seed is nil for a fresh one each time.
	Seed               *uint64
	Timeout            time.Duration
	Threads, Solutions int
}

// LimitFields edit Limits. A wrong value is flagged where it is typed.
type LimitFields struct {
	// OnChanged is called after each valid change.
	OnChanged func()

	limits                            Limits
	hint                              *widget.Label
	seed, timeout, threads, solutions *limitField
}

// NewLimitFields returns fields that show the zero Limits.
func NewLimitFields() *LimitFields {
	f := &LimitFields{hint: control.Hint("")}
	f.seed = newLimitField(f, "Seed", "fresh", parseSeed, &f.limits.Seed)
	f.timeout = newLimitField(f, "Time limit", "none", ParseTimeLimit, &f.limits.Timeout)
	f.threads = newLimitField(f, "Threads", "1", parseThreads, &f.limits.Threads)
	f.solutions = newLimitField(f, "Solutions", "", parseSolutions, &f.limits.Solutions)
	f.SetOptimising(false)
	return f
}

// SetOptimising fits the field for solutions to a problem with an objective, or to one
// without. With one, the number is of those to keep, and a blank stands for all.
func (f *LimitFields) SetOptimising(optimising bool) {
	name, blank, hint := "Solutions", "1", "For solutions, give a number or “all”."
	if optimising {
		name, blank, hint = "Solutions kept", "all", "The search goes on to the optimum, and keeps so many of its latest, best solutions."
	}
	control.SetText(f.solutions.caption, name)
	f.solutions.entry.SetPlaceHolder(blank)
	control.SetText(f.hint, "Further threads join once a search runs flat out; it then cannot be replayed. "+hint)
}

// Everyday returns the fields for the seed and the time limit, after another
// control that shares their row.
func (f *LimitFields) Everyday(first fyne.CanvasObject) fyne.CanvasObject {
	row := control.Border(nil, nil, first, nil, container.NewGridWithColumns(2, f.seed.view, f.timeout.view))
	return control.Tight(row, f.seed.complaint, f.timeout.complaint)
}

// Expert returns the fields for the numbers of threads and of solutions.
func (f *LimitFields) Expert() fyne.CanvasObject {
	return control.Tight(composerHeading("Each run"), container.NewGridWithColumns(2, f.threads.view, f.solutions.view), f.threads.complaint, f.solutions.complaint,
		f.hint)
}

// Limits returns the last valid value of each field.
func (f *LimitFields) Limits() Limits { return f.limits }

// Err returns the first wrong value.
func (f *LimitFields) Err() error {
	return cmp.Or(f.seed.err, f.timeout.err, f.threads.err, f.solutions.err)
}

// SetLimits shows limits, in place of whatever was typed.
func (f *LimitFields) SetLimits(limits Limits) {
	var seed, timeout string
	if limits.Seed != nil {
		seed = strconv.FormatUint(*limits.Seed, 10)
	}
	if limits.Timeout > 0 {
		timeout = limits.Timeout.String()
	}
	f.limits = limits
	f.seed.reset(seed)
	f.timeout.reset(timeout)
	f.threads.reset(formatCount(limits.Threads))
	f.solutions.reset(formatCount(limits.Solutions))
}

type limitField struct {
	view               *fyne.Container
	entry              *control.Entry
	caption, complaint *widget.Label
	err                error
}

// newLimitField returns a field that keeps a value up to date. A blank stands
// for the zero value.
func newLimitField[T any](fields *LimitFields, name, blank string, parse func(string) (T, error), value *T) *limitField {
	f := &limitField{entry: control.NewEntry(), complaint: control.Complaint()}
	f.view = control.Captioned(name, f.entry)
	f.caption = f.view.Objects[0].(*widget.Label)
	f.entry.SetPlaceHolder(blank)
	f.entry.OnChanged = func(text string) {
		var parsed T
		var err error
		if text = strings.ToLower(strings.TrimSpace(text)); text != "" && text != blank {
			parsed, err = parse(text)
		}
		if f.complain(err); err == nil {
			*value = parsed
			fields.OnChanged()
		}
	}
	return f
}

func (f *limitField) reset(text string) {
	f.entry.Display(text)
	f.complain(nil)
}

func (f *limitField) complain(err error) {
	f.err, f.caption.Importance = err, widget.LowImportance
	if err != nil {
		f.caption.Importance = widget.DangerImportance
	}
	f.caption.Refresh()
	control.Complain(f.complaint, err)
}

func parseSeed(text string) (*uint64, error) {
	seed, err := strconv.ParseUint(text, 10, 64)
	if err != nil {
		return nil, errors.New("the seed must be a whole number from 0, or blank for a fresh one each time")
	}
	return &seed, nil
}

// ParseTimeLimit reads a duration such as "1m 30s", or a bare number of seconds.
// A blank, or "none", is no limit.
func ParseTimeLimit(typed string) (time.Duration, error) {
	text := strings.NewReplacer(" ", "", "min", "m").Replace(typed)
	if text == "" || text == "none" {
		return 0, nil
	}
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += "s"
	}
	limit, err := time.ParseDuration(text)
	if err != nil || limit < 0 {
		return 0, fmt.Errorf("the time limit must be a time such as 10s, 500ms or 2m, or blank, not %.20q", typed)
	}
	return limit, nil
}

func parseThreads(text string) (int, error) {
	return parseCount(text, mostThreads, fmt.Errorf("the number of threads must be from 1 to %d", mostThreads))
}

func parseSolutions(text string) (int, error) {
	if text == "all" {
		return solver.All, nil
	}
	return parseCount(text, math.MaxInt, errors.New("the number of solutions must be 1 or more, or “all”"))
}

func parseCount(text string, most int, complaint error) (int, error) {
	n, err := strconv.Atoi(text)
	if err != nil || n < 1 || n > most {
		return 0, complaint
	}
	return n, nil
}

func formatCount(n int) string {
	switch n {
	case solver.All:
		return "all"
	case 0:
		return ""
	}
	return strconv.Itoa(n)
}
