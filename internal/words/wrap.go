package words

import "strings"

// Wrap breaks a text into lines no wider than a width, between words where it can.
// It keeps the text's own line ends, and one blank line of any run of them.
func Wrap(text string, width float64, measure func(string) float64) (lines []string) {
	var line []byte
	space, taken := measure(" "), 0.0
	endLine := func() { lines, line, taken = append(lines, string(line)), line[:0], 0 }
	for paragraph := range strings.Lines(strings.TrimSpace(text)) {
		for word := range strings.FieldsSeq(paragraph) {
			needed := measure(word)
			if len(line) > 0 && taken+space+needed > width {
				endLine()
			} else if len(line) > 0 {
				line, taken = append(line, ' '), taken+space
			}
			if needed <= width*1.001 { // a width that was measured from this word may have been rounded
				line, taken = append(line, word...), taken+needed
				continue
			}
			for letter := range strings.SplitSeq(word, "") {
				if len(line) > 0 && taken+measure(letter) > width {
					endLine()
				}
				line, taken = append(line, letter...), taken+measure(letter)
			}
		}
		if len(line) > 0 || lines[len(lines)-1] != "" {
			endLine()
		}
	}
	return lines
}
