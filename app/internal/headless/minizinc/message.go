package minizinc

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

// A Message is an error or a warning about a model.
type Message struct {
	// File is "" for the model, and otherwise the Name of one of its storage.Files.
	File string
	// Line and Column count from 1, and are 0 if the message has no place.
	Line, Column int
	Text         string
}

// At spells a message as compilers do, given the path of the model.
func (m Message) At(model string) string {
	place := model
	switch {
	case m.File == CommandLine || filepath.IsAbs(m.File):
		place = m.File
	case m.File != "":
		place = filepath.Join(filepath.Dir(model), m.File)
	}
	if m.Line > 0 {
		place += fmt.Sprintf(":%d:%d", m.Line, m.Column)
	}
	return place + ": " + m.Text
}

// A CompileError lists the faults that MiniZinc found in a model.
type CompileError struct {
	Messages []Message
	// model is its path, if it came from a file.
	model string
}

func (e *CompileError) Error() string {
	lines := make([]string, len(e.Messages))
	for i, m := range e.Messages {
		lines[i] = m.At(cmp.Or(e.model, "model"))
	}
	return strings.Join(lines, "\n")
}

// An event is an object of MiniZinc's --json-stream.
type event struct {
	Type, What, Message string
	Location            location
	// Stack runs from the outermost expression inwards.
	Stack []struct{ Location location }
	// Cycle lists files that include one another.
	Cycle []string
	// Output holds the sections of a solution.
	Output struct{ Raw, Dzn *string }
}

type location struct {
	Filename               string
	FirstLine, FirstColumn int
}

// events passes over lines that are none, such as those of a trace.
func events(stream []byte) (all []event) {
	for line := range bytes.Lines(stream) {
		var e event
		if json.Unmarshal(line, &e) == nil && e.Type != "" {
			all = append(all, e)
		}
	}
	return all
}

// places lists where an event happened, from the innermost expression outwards.
func (e event) places() []location {
	places := []location{e.Location}
	for _, frame := range slices.Backward(e.Stack) {
		places = append(places, frame.Location)
	}
	return places
}

func (e event) within(file string) bool {
	return slices.ContainsFunc(e.places(), func(place location) bool { return filepath.Base(place.Filename) == file })
}

func (e event) text() string {
	text := strings.Join(strings.Fields(e.Message), " ")
	if e.What == "" || e.What == "error" || strings.HasPrefix(text, e.What) {
		return text
	}
	return strings.TrimSuffix(e.What+": "+text, ": ")
}
