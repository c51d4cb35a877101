package strategy

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// An Option is one row of the table. The package solver documents its fields.
type Option struct {
	Name        string
	Type        Type
	Min, Max    float64
	Choices     []Alternative
	Default     string
	Help        string
	Composition bool

	// matters reports whether the option has any effect. Nil means always.
	matters func(Strategy) bool
}

// A Type says what an option's values look like.
type Type string

// The types of option.
const (
	Integer Type = "integer"
	Number  Type = "number"
	Choice  Type = "choice"
	List    Type = "list"
)

// An Alternative is one of an option's named values.
type Alternative struct {
	Name, Help string

	// build adds the functions that the name stands for, if any, to a lane.
	build func(*builder)
	// priority puts them ahead of those with less, however a list is ordered.
	priority int
	// applies says why they cannot work on a model. Nil means that they always can.
	applies func(*Plan) error
	// tabulates marks a neighbourhood that keeps a table of every neighbour.
	tabulates bool
}

// Range says in words which values an option takes.
func (o *Option) Range() string {
	names := make([]string, len(o.Choices))
	for i, choice := range o.Choices {
		names[i] = choice.Name
	}
	switch o.Type {
	case Choice:
		return "one of " + strings.Join(names, ", ")
	case List:
		return "a list from " + strings.Join(names, ", ")
	case Integer:
		return fmt.Sprintf("a whole number from %s to %s", decimal(o.Min), decimal(o.Max))
	default:
		return fmt.Sprintf("a number from %s to %s", decimal(o.Min), decimal(o.Max))
	}
}

func decimal(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// canonical checks a value, and returns the one way in which it is stored.
func (o *Option) canonical(text string) (string, error) {
	value := strings.ToLower(strings.TrimSpace(text))
	switch o.Type {
	case List:
		return o.canonicalList(value)
	case Choice:
		if o.offers(value) {
			return value, nil
		}
	default:
		if strings.HasPrefix(o.Name, "share-") {
			value = strings.TrimSuffix(value, "%")
		}
		x, err := strconv.ParseFloat(value, 64)
		if err == nil && x >= o.Min && x <= o.Max && (o.Type == Number || x == math.Trunc(x)) {
			return decimal(math.Abs(x)), nil
		}
	}
	return "", o.refuse(text)
}

func (o *Option) canonicalList(value string) (string, error) {
	if value == none {
		return "", nil
	}
	items := strings.FieldsFunc(value, func(r rune) bool { return r == ',' || r == '+' || r == ' ' })
	for i, item := range items {
		if !o.offers(item) {
			return "", o.refuse(item)
		}
		if slices.Contains(items[:i], item) {
			return "", fmt.Errorf("%s lists %q twice", o.Name, item)
		}
	}
	return strings.Join(items, ","), nil
}

func (o *Option) offers(name string) bool { return o.index(name) >= 0 }

// index returns a name's place among the choices, or -1.
func (o *Option) index(name string) int {
	return slices.IndexFunc(o.Choices, func(a Alternative) bool { return a.Name == name })
}

func (o *Option) refuse(value string) error {
	return fmt.Errorf("%s must be %s, not %q", o.Name, o.Range(), value)
}

// optionNamed is filled in init, as the table's rows refer back to it.
var optionNamed = map[string]*Option{}

func init() {
	for i := range options {
		optionNamed[options[i].Name] = &options[i]
	}
}

func findOption(name string) (*Option, error) {
	if o, known := optionNamed[name]; known {
		return o, nil
	}
	names := make([]string, len(options))
	for i, o := range options {
		names[i] = o.Name
	}
	return nil, fmt.Errorf("there is no option %q; the options are %s", name, strings.Join(names, ", "))
}

// chosen returns the alternatives that a Choice is set to, or a List holds.
func (s Strategy) chosen(option string) []*Alternative {
	o, names := optionNamed[option], s.list(option)
	chosen := make([]*Alternative, len(names))
	for i, name := range names {
		chosen[i] = &o.Choices[o.index(name)]
	}
	return chosen
}
