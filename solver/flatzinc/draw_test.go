package flatzinc

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/predicate"
	"fixpoint/solver/flatzinc/internal/syntax"
)

var predicateNames = slices.Sorted(maps.Keys(predicate.Signatures()))

// A drawing is random FlatZinc, over few enough values to enumerate.
type drawing struct {
	*rand.Rand
	strings.Builder
	ints, bools int
	// extreme mixes in numbers near the limits, and variables without bounds.
	extreme bool
}

func newDrawing(seed, ints, bools int) *drawing {
	d := &drawing{Rand: rand.New(rand.NewPCG(uint64(seed), 1)), ints: ints, bools: bools}
	for i := range ints {
		fmt.Fprintf(d, "var %s: x%d%s;\n", d.domain(), i, d.annotation())
	}
	for i := range bools {
		fmt.Fprintf(d, "var bool: b%d%s;\n", i, d.annotation())
	}
	return d
}

func (d *drawing) annotation() string {
	return []string{"", " :: output_var", " :: var_is_introduced"}[d.IntN(3)]
}

func (d *drawing) number() string {
	if d.extreme && d.IntN(3) == 0 {
		return strconv.Itoa((1 - 2*d.IntN(2)) * (csp.MaxValue>>(d.IntN(3)*d.IntN(20)) - d.IntN(2)))
	}
	return strconv.Itoa(d.IntN(6) - 2)
}

func (d *drawing) domain() string {
	if lo := d.IntN(4) - 2; d.IntN(4) > 0 {
		return fmt.Sprintf("%d..%d", lo, lo+1+d.IntN(3))
	}
	return "{" + joined(1+d.IntN(4), d.number) + "}"
}

func joined(count int, item func() string) string {
	items := make([]string, count)
	for i := range items {
		items[i] = item()
	}
	return strings.Join(items, ",")
}

func (d *drawing) argument(t syntax.Type, length int) string {
	array := func(of syntax.Type) string {
		if d.IntN(8) == 0 {
			length = d.IntN(5)
		}
		return "[" + joined(length, func() string { return d.argument(of, 0) }) + "]"
	}
	switch literal := d.IntN(6) == 0; {
	case t == syntax.Int || t == syntax.VarInt && literal:
		return d.number()
	case t == syntax.Bool || t == syntax.VarBool && literal:
		return strconv.FormatBool(d.IntN(2) == 0)
	case t == syntax.VarInt:
		return "x" + strconv.Itoa(d.IntN(d.ints))
	case t == syntax.VarBool:
		return "b" + strconv.Itoa(d.IntN(d.bools))
	case t == syntax.IntSet:
		return d.domain()
	}
	return array(t &^ syntax.Ints)
}

// constraint adds a call with arguments of the right types, which may yet not fit together.
func (d *drawing) constraint(name string) {
	forms := predicate.Signatures()[name]
	length := d.IntN(5)
	var args []string
	for _, t := range forms[d.IntN(len(forms))].Params {
		if t != syntax.IndexSets {
			args = append(args, d.argument(t, length))
		}
	}
	entry := syntax.Int
	if strings.Contains(name, "bool") {
		entry = syntax.Bool
	}
	switch {
	case strings.Contains(name, "regular"):
		args[1], args[4] = "2", strconv.Itoa(1+d.IntN(2))
		args[3] = "[" + joined(4, func() string { return strconv.Itoa(d.IntN(3)) }) + "]"
		if args[2] = "2"; name != "fzn_regular" {
			args[2] = "0..1"
		}
	case strings.Contains(name, "table"):
		args[1] = "[" + joined(length*d.IntN(12), func() string { return d.argument(entry, 0) }) + "]"
	case strings.Contains(name, "2d"):
		args[2] = "array2d(0..1,-1..1,[" + joined(6, func() string { return d.argument(entry|syntax.VarInt, 0) }) + "])"
	case strings.Contains(name, "nonshifted"):
		args[1] = fmt.Sprintf("array1d(-1..%d,%s)", length-2, args[1])
	}
	notes := []string{"", " :: domain", " :: defines_var(x0)", " :: defines_var(b0)"}
	fmt.Fprintf(d, "constraint %s(%s)%s;\n", name, strings.Join(args, ","), notes[d.IntN(len(notes))])
}

func (d *drawing) anyOf(names ...string) { d.constraint(names[d.IntN(len(names))]) }

func (d *drawing) satisfy() string { return d.String() + "solve satisfy;" }
