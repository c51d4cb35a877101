// Package words holds the wording that messages in several layers share.
package words

import (
	"fmt"
	"strconv"
	"strings"
)

// Count puts a number before a noun, as in "1 cell" and "2 cells".
func Count[N int | int64](n N, noun string) string { return fmt.Sprint(n, " ", plural(n, noun)) }

// GroupedCount is Count with the digits grouped, as in "12,000 nodes".
func GroupedCount[N int | int64](n N, noun string) string { return Grouped(n) + " " + plural(n, noun) }

func plural[N int | int64](n N, noun string) string {
	if n != 1 {
		return noun + "s"
	}
	return noun
}

// Grouped writes a number with commas between its thousands.
func Grouped[N int | int64](n N) string {
	digits := fmt.Sprint(n)
	for i := len(digits) - 3; i > 0 && digits[i-1] != '-'; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

// ParseGrouped reads a count as Grouped writes it, or with spaces for the commas,
// or with neither. It reports whether the text is one.
func ParseGrouped(text string) (count int64, ok bool) {
	if comma := strings.LastIndex(text, ","); comma >= 0 && len(strings.TrimSpace(text[comma+1:])) != 3 {
		return 0, false // a decimal comma, as in 2,5
	}
	count, err := strconv.ParseInt(strings.NewReplacer(",", "", " ", "").Replace(text), 10, 64)
	return count, err == nil && count >= 0
}

// List joins phrases, as in "a, b and c".
func List(phrases []string) string {
	if last := len(phrases) - 1; last > 0 {
		return strings.Join(phrases[:last], ", ") + " and " + phrases[last]
	}
	return strings.Join(phrases, "")
}

// OnOneLine turns each run of white space into one space, and trims the ends.
func OnOneLine(text string) string { return strings.Join(strings.Fields(text), " ") }
