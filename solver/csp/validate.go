package csp

import "fmt"

// validateValues checks that numbers can be added to values without overflow.
func validateValues(what string, numbers ...int) error {
	for _, n := range numbers {
		if n < -MaxValue || n > MaxValue {
			return fmt.Errorf("its %s must be within ±%d, and %d is not", what, MaxValue, n)
		}
	}
	return nil
}

func validateLiterals(literals ...Literal) error {
	for _, l := range literals {
		if err := l.Relation.validate(); err != nil {
			return fmt.Errorf("the literal about variable %d: %w", l.Var, err)
		}
		if err := validateValues("literals' values", l.Value); err != nil {
			return err
		}
	}
	return nil
}
