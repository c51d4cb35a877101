// Package words holds the wording that messages in several layers share.
package words

import (
	"fmt"
	"strings"
)

// Count puts a number before a noun, as in "1 cell" and "2 cells".
func Count[N int | int64](n N, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

// List joins phrases, as in "a, b and c".
func List(phrases []string) string {
	if last := len(phrases) - 1; last > 0 {
		return strings.Join(phrases[:last], ", ") + " and " + phrases[last]
	}
	return strings.Join(phrases, "")
}
