package solver

import "fixpoint/solver/internal/strategy"

// An Option is one setting of a strategy. Its values are written as text.
type Option struct {
	Name string
	Type OptionType
	// Min and Max bound an Integer or a Number.
	Min, Max float64
	// Choices are the values of a Choice, or the items of a List.
	Choices []Alternative
	// Default holds wherever a preset says nothing else.
	Default string
	Help    string
	// Composition is set if the option picks or orders functions, and clear if
	// it tunes one.
	Composition bool
}

// An OptionType says what an option's values look like.
type OptionType string

// The types of option.
const (
	Integer OptionType = "integer"
	Number  OptionType = "number"
	// A Choice is one of the option's Choices.
	Choice OptionType = "choice"
	// A List is some of them, in order, with commas between. It may be empty.
	List OptionType = "list"
)

// An Alternative is one of an option's named values.
type Alternative struct{ Name, Help string }

// Options returns the table of all options, in the order to show them.
func Options() []Option {
	return convert(strategy.Options(), func(o strategy.Option) Option {
		return Option{
			Name: o.Name, Type: OptionType(o.Type), Min: o.Min, Max: o.Max, Default: o.Default, Help: o.Help, Composition: o.Composition,
			Choices: convert(o.Choices, func(a strategy.Alternative) Alternative { return Alternative{a.Name, a.Help} }),
		}
	})
}

// Range says in words which values an option takes.
func (o Option) Range() string {
	row := strategy.Option{
		Type: strategy.Type(o.Type), Min: o.Min, Max: o.Max,
		Choices: convert(o.Choices, func(a Alternative) strategy.Alternative { return strategy.Alternative{Name: a.Name} }),
	}
	return row.Range()
}
