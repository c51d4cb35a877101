package sudokupad

import (
	"encoding/json"
	"strconv"
	"strings"

	"fixpoint/storage/formats/internal/limit"
)

var longKeys = map[string]string{
	"a": "arrows", "c": "color", "c1": "borderColor", "c2": "backgroundColor", "ca": "cages", "ce": "cells",
	"cs": "cellSize", "ct": "center", "d": "duration", "d2": "d", "fs": "fontSize", "h": "height",
	"hl": "headLength", "l": "lines", "o": "overlays", "r": "rounded", "re": "regions", "t": "title",
	"te": "text", "th": "thickness", "u": "underlays", "v": "value", "vd": "videos", "w": "width", "wp": "wayPoints",
}

var longWords = map[string]string{"t": "true", "f": "false", "#0": `"#000000"`, "#F": `"#FFFFFF"`}

// Expand returns the JSON that SudokuPad's abbreviation stands for: it has short
// bare keys, single quotes, bare colours, and nothing for an empty object in a
// list. JSON is returned as it is, and a malformed text stays malformed.
func Expand(text string) (string, error) {
	if json.Valid([]byte(text)) {
		return text, nil
	}
	var out strings.Builder
	// last is the latest mark, or 0 after a value.
	var last byte
	for key := ""; text != ""; {
		if out.Len() > limit.Bytes {
			return "", limit.ErrTooLarge
		}
		c, length := text[0], 1
		switch {
		case c <= ' ':
			text = text[1:]
			continue
		case c == '\'' || c == '"':
			length, last = writeString(&out, text), 0
		case strings.IndexByte("{}[],:", c) >= 0:
			if c == ',' && last == '[' || last == ',' && (c == ',' || c == ']') {
				out.WriteString("{}")
			}
			out.WriteByte(c)
			last = c
		default:
			if length = strings.IndexAny(text, "{}[],:'\" \n"); length < 0 {
				length = len(text)
			}
			word := text[:length]
			if strings.HasPrefix(text[length:], ":") {
				if key = word; longKeys[word] != "" {
					key = longKeys[word]
				}
				out.WriteString(strconv.Quote(key))
			} else {
				out.WriteString(longWord(key, word))
			}
			last = 0
		}
		text = text[length:]
	}
	return out.String(), nil
}

func longWord(key, word string) string {
	if long, ok := longWords[word]; ok {
		return long
	}
	// Six decimal digits may as well be a cage's number.
	if _, err := strconv.ParseUint(word, 16, 24); err == nil && len(word) == 6 && key != "value" && key != "text" {
		return `"#` + word + `"`
	}
	if !json.Valid([]byte(word)) {
		return strconv.Quote(word)
	}
	return word
}

// writeString copies the string that a text starts with, and returns its length.
func writeString(out *strings.Builder, text string) int {
	out.WriteByte('"')
	for i := 1; i < len(text); i++ {
		switch c := text[i]; {
		case c == text[0]:
			out.WriteByte('"')
			return i + 1
		case c == '"':
			out.WriteString(`\"`)
		case c == '\\' && i+1 < len(text):
			if i++; text[i] != '\'' {
				out.WriteByte(c)
			}
			out.WriteByte(text[i])
		default:
			out.WriteByte(c)
		}
	}
	return len(text)
}
