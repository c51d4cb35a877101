package render

import (
	"fmt"
	"math/bits"
	"strconv"
	"strings"

	"fixpoint/internal/inspect"
	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/csp"
)

// mostCandidates is how many values are written one by one.
const mostCandidates = 9

// A domain is what is known of the values left to a variable.
type domain struct {
	csp.Interval
	size int
	// values lists them, or is nil. It may be for one without holes.
	values []int
}

func wholeDomain(i csp.Interval) domain { return domain{Interval: i, size: i.Max - i.Min + 1} }

func listedDomain(values []int) domain {
	if len(values) == 0 {
		return domain{}
	}
	return domain{csp.Interval{Min: values[0], Max: values[len(values)-1]}, len(values), values}
}

// liveDomain returns a variable's domain in the search, if the state has it.
func (k *sketch) liveDomain(v int) (d domain, known bool) {
	if v < len(k.state.Domains) {
		return listedDomain(k.state.Domains[v]), true
	}
	outlines := inspect.Of(k.state).Outlines
	if v >= len(outlines) {
		return domain{}, false
	}
	o := outlines[v]
	d = domain{Interval: csp.Interval{Min: o.Min, Max: o.Max}, size: k.state.Sizes[v]}
	for set := o.Set; set != 0; set &= set - 1 {
		d.values = append(d.values, o.Min+bits.TrailingZeros64(set))
	}
	return d, true
}

func (d domain) hasHoles() bool { return d.size <= d.Max-d.Min }

// candidates lists the values, if they are few and known.
func (d domain) candidates() []int {
	if d.size > mostCandidates {
		return nil
	}
	if d.values != nil || d.hasHoles() {
		return d.values
	}
	values := make([]int, d.size)
	for i := range values {
		values[i] = d.Min + i
	}
	return values
}

// bounds writes the least and the greatest value, as briefly as a cell needs.
func (d domain) bounds() string { return brief(d.Min) + ".." + brief(d.Max) }

// brief rounds a number of more than seven digits, as in 1.2e9.
func brief(number int) string {
	if -1e7 < number && number < 1e7 {
		return strconv.Itoa(number)
	}
	return strings.NewReplacer("e+0", "e", "e+", "e").Replace(strconv.FormatFloat(float64(number), 'e', 1, 64))
}

// sentence says exactly what is left, as far as one line allows.
func (d domain) sentence() string {
	const mostRuns = 12
	var runs []string
	for rest := d.values; len(rest) > 0 && len(runs) <= mostRuns; {
		run := 1
		for run < len(rest) && rest[run] == rest[0]+run {
			run++
		}
		text := fmt.Sprint(rest[0], "..", rest[run-1])
		if run < 3 {
			text, run = strconv.Itoa(rest[0]), 1
		}
		runs, rest = append(runs, text), rest[run:]
	}
	switch {
	case d.size == 0:
		return "has no value left"
	case runs != nil && len(runs) <= mostRuns:
		return "may be " + strings.Join(runs, ", ")
	case d.hasHoles():
		return fmt.Sprintf("may be one of %s in %d..%d", words.GroupedCount(d.size, "value"), d.Min, d.Max)
	}
	return fmt.Sprintf("may be %d..%d", d.Min, d.Max)
}

// remarks says where a value comes from, and what its highlights mean.
func remarks(c Cell) string {
	text := [...]string{solver.Given: ", given", solver.Chosen: ", chosen", solver.Sampled: ", sampled"}[c.Role]
	for _, mark := range []struct {
		flag Flags
		text string
	}{{Conflict, ", in conflict"}, {Changed, ", changed by this step"}, {Cause, ", a cause of this step"}} {
		if c.Flags&mark.flag != 0 {
			text += mark.text
		}
	}
	return text
}
