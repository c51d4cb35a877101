// Package syntax reads the text of FlatZinc into a File. It resolves names and
// checks types, and knows no predicate's meaning.
package syntax

import (
	"fmt"
	"slices"

	"fixpoint/solver/csp"
)

// The limits on a file.
const (
	// MaxBytes keeps every position within 32 bits.
	MaxBytes = 1 << 30
	// MaxDepth is how deeply an annotation's brackets may nest.
	MaxDepth = 1000
	// MaxVars is the most variables that the solver takes.
	MaxVars = 1 << 26
	// A named array costs its length each time that it is used. All uses together
	// may have this many entries, beyond one for each byte of the file.
	spareEntries = 1 << 25
	// Arrays of numbers are shared by their uses, and so cost less.
	numbersPerEntry = 32
)

// Infinity stands for the end of a range that has none, or one too large for any variable.
const Infinity = csp.MaxValue + 1

// None stands for no variable.
const None = -1

// A File is a model as it was written. A literal that stands where a variable
// could is a variable too, with one value.
type File struct {
	Vars        []Var
	Constraints []Constraint
	// Arrays lists the outputs in their order, and the other arrays of variables
	// that the model's author named.
	Arrays    []Array
	Objective *csp.Objective
	Search    []csp.Phase

	// Millions of constraints are held without a pointer each.
	args    []span
	numbers []int
}

// A span is a part of File.numbers.
type span struct{ start, length int32 }

func (f *File) slice(s span) []int { return f.numbers[s.start:][:s.length:s.length] }

func (f *File) store(numbers ...int) span {
	f.numbers = append(withRoom(f.numbers), numbers...)
	return span{int32(len(f.numbers) - len(numbers)), int32(len(numbers))}
}

// withRoom doubles a list that is nearly full. Append adds only a quarter to a
// long one, and so copies it four times as often.
func withRoom[T any](list []T) []T {
	const nearly = 16
	if cap(list)-len(list) < nearly {
		return slices.Grow(list, len(list)+nearly)
	}
	return list
}

// A Var is an integer variable, or a Boolean one from 0 to 1.
type Var struct {
	// Name is empty for a literal.
	Name   string
	domain span
	Line   int32
	Bool   bool
	// Introduced is set if the compiler made it up.
	Introduced bool
}

// Literal reports whether the variable only stands for a number in the text.
func (v Var) Literal() bool { return v.Name == "" }

// Domain returns the values that a variable was declared with.
func (f *File) Domain(v int) Set { return f.slice(f.Vars[v].domain) }

// An Array is a named list of variables. With no Indexes, it is a single one.
type Array struct {
	Name         string
	Indexes      []csp.Interval
	Vars         []int
	Bool, Output bool
	// Original marks an output that is a variable of the model before flattening.
	Original bool
}

// A Constraint is a call of a predicate.
type Constraint struct {
	Line int32
	// Defines is the variable of its defines_var annotation, or None.
	Defines  int32
	firstArg int32
	// Predicate is the ID of its Signature.
	Predicate uint16
	// Domain is set if an annotation asks for domain consistency.
	Domain bool
}

// Args are the arguments of a constraint, by position. Variables are given as
// indexes of File.Vars, and Boolean parameters as 0 or 1.
type Args struct {
	file  *File
	first int
}

// Args returns the arguments of a constraint.
func (f *File) Args(c Constraint) Args { return Args{f, int(c.firstArg)} }

// One returns a single variable or number.
func (a Args) One(i int) int { return a.file.numbers[a.file.args[a.first+i].start] }

// Array returns variables or numbers, which the caller must not change.
func (a Args) Array(i int) []int { return a.file.slice(a.file.args[a.first+i]) }

// Set returns a constant set.
func (a Args) Set(i int) Set { return a.Array(i) }

// An Error is a fault in the text.
type Error struct {
	Line int
	Err  error
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %v", e.Line, e.Err) }
func (e *Error) Unwrap() error { return e.Err }
