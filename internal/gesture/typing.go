package gesture

import (
	"fmt"
	"slices"
	"strconv"

	"fixpoint/solver/sudoku/rule"
)

// Typing returns the kind of clue that digits go to.
func (t *Tool) Typing() rule.Kind {
	if t.clue.Kind != "" {
		return t.clue.Kind
	}
	return t.kind
}

// IsTyped reports whether typing is a usual part of setting a kind of clue. A line
// seldom needs another number than it starts with.
func IsTyped(kind rule.Kind, side int) bool {
	_, hasNumber := kind.Numbers(side)
	return kind.HasValues() || hasNumber && kind.Shape() != rule.Line
}

// selectForTyping makes sure that a clue is selected for typing: one at the cursor, or a new one.
func (t *Tool) selectForTyping() bool {
	if t.clue.Kind != "" || t.takeNext(t.atCursor()) {
		return true
	}
	if IsTyped(t.kind, t.side()) {
		t.Mark(false)
	}
	if t.clue.Kind == "" && !t.UsesMargin() {
		t.say("there is no clue here to give a number")
	}
	return t.clue.Kind != ""
}

// Digit types a digit of the selected clue's number, or of one of its values.
func (t *Tool) Digit(digit int) {
	if !t.selectForTyping() {
		return
	}
	numbers, hasNumber := t.clue.Kind.Numbers(t.side())
	last := len(t.typed) - 1
	switch {
	case hasNumber:
		if len(t.typed) >= t.digits(numbers) {
			t.typed = nil
		}
		t.typed = append(t.typed, digit)
		t.setNumber(numberOf(t.typed))
	case !t.clue.Kind.HasValues():
		t.say(t.clue.Name(t.side()) + " has no number")
	case t.growing && t.typed[last]*10+digit <= t.side():
		t.typed[last] = t.typed[last]*10 + digit
		t.setValues()
	default:
		t.growing = t.addValue(digit) && len(t.typed) > 0 // a refusal drops the clue
	}
}

// digits is the most that the selected clue's number can need. One more starts afresh.
func (t *Tool) digits(numbers rule.Numbers) int {
	most := t.side()
	if numbers.Label == "sum" {
		most = max(most*len(t.clue.Cells), 10)
	}
	return len(strconv.Itoa(most))
}

func numberOf(digits []int) (number int) {
	for _, digit := range digits {
		number = number*10 + digit
	}
	return number
}

// Letter types the X or V of such a clue.
func (t *Tool) Letter(letter rune) {
	sum := map[rune]int{'x': 10, 'X': 10, 'v': 5, 'V': 5}[letter]
	if sum != 0 && t.Typing() == rule.XV && t.selectForTyping() {
		t.typed = nil
		t.setNumber(sum)
	}
}

func (t *Tool) setNumber(number int) {
	r := t.clue
	r.Number, t.open = number, false
	if err := t.check(r); err != nil {
		t.say(err.Error())
		return
	}
	t.set(r)
}

// Value types a whole value of the selected clue.
func (t *Tool) Value(value int) {
	if t.selectForTyping() && t.clue.Kind.HasValues() {
		t.growing = false
		t.addValue(value)
	}
}

func (t *Tool) addValue(value int) bool {
	if value < 1 || value > t.side() {
		t.say(fmt.Sprintf("there is no %d here: values run from 1 to %d", value, t.side()))
		return false
	}
	if t.clue.Kind.Shape() == rule.Corner && len(t.typed) >= len(t.clue.Cells) {
		t.typed = nil
	}
	t.typed = append(t.typed, value)
	t.setValues()
	return true
}

func (t *Tool) setValues() {
	r := t.clue
	if r.Values = slices.Sorted(slices.Values(t.typed)); r.Kind.Shape() == rule.Cell {
		r.Values = slices.Compact(r.Values)
	}
	t.set(r)
}

// EndValue ends a value that could have had another digit, and reports whether
// there was one.
func (t *Tool) EndValue() bool {
	growing := t.growing && t.typed[len(t.typed)-1]*10 <= t.side()
	t.growing = false
	return growing
}

// Backspace takes back the last digit or value that was typed, or the last step
// of a line that is being drawn. Otherwise it removes the clue.
func (t *Tool) Backspace() {
	if len(t.typed) == 0 {
		if p, ok := t.gesture.(*path); !ok || !p.back(t) {
			t.Remove()
		}
		return
	}
	t.typed, t.growing = t.typed[:len(t.typed)-1], false
	numbers, hasNumber := t.clue.Kind.Numbers(t.side())
	switch {
	case !hasNumber:
		t.setValues()
	case len(t.typed) > 0:
		t.setNumber(numberOf(t.typed))
	case t.clue.Kind.Shape().InMargin():
		t.put(t.clue, false)
	default:
		t.setNumber(numbers.Default)
	}
}

// typingHint says what typing does to a clue of some kind, if anything.
func typingHint(kind rule.Kind, side int) string {
	numbers, hasNumber := kind.Numbers(side)
	switch {
	case kind == rule.Arrow:
		return "Type 2 for a pill of two cells."
	case kind == rule.XV:
		return "Type X or V."
	case kind.HasValues():
		return "Type its values."
	case !hasNumber:
		return ""
	case numbers.Default == 0 || kind.Shape().InMargin():
		return "Type the " + numbers.Label + "."
	}
	return fmt.Sprintf("Type the %s, unless it is %d.", numbers.Label, numbers.Default)
}
