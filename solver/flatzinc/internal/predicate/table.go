package predicate

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/check"
	"fixpoint/solver/flatzinc/internal/syntax"
	"fixpoint/solver/flatzinc/internal/translate"
)

// Short names for the types of arguments. A parameter's starts with "par".
const (
	integer, integers = syntax.VarInt, syntax.VarInts
	boolean, booleans = syntax.VarBool, syntax.VarBools
	parInt, parInts   = syntax.Int, syntax.Ints
	parBools, parSet  = syntax.Bools, syntax.IntSet
	indexSets         = syntax.IndexSets
)

func takes(params ...syntax.Type) []syntax.Type { return params }

var (
	twoInts   = takes(integer, integer)
	threeInts = takes(integer, integer, integer)
	twoBools  = takes(boolean, boolean)
	intSum    = takes(parInts, integers, integer)
	boolSum   = takes(parInts, booleans, integer)
	counting  = takes(integers, integer, integer)
)

// table has the builtins of the FlatZinc specification, and then the global
// constraints that the library keeps whole.
var table = []row{
	{"int_eq", twoInts, reifiable, check.Compare(check.Eq), translate.Compare(csp.Equal, 0), nil},
	{"int_ne", twoInts, reifiable, check.Compare(check.Ne), translate.Compare(csp.NotEqual, 0), nil},
	{"int_le", twoInts, reifiable, check.Compare(check.Le), translate.Compare(csp.AtMost, 0), nil},
	{"int_lt", twoInts, reifiable, check.Compare(check.Lt), translate.Compare(csp.AtMost, -1), nil},
	{"int_ge", twoInts, reifiable, check.Compare(check.Ge), translate.Compare(csp.AtLeast, 0), nil},
	{"int_gt", twoInts, reifiable, check.Compare(check.Gt), translate.Compare(csp.AtLeast, 1), nil},
	{"int_lin_eq", intSum, reifiable, check.Linear(check.Eq), translate.Linear(csp.Equal), sameLength(0, 1)},
	{"int_lin_ne", intSum, reifiable, check.Linear(check.Ne), translate.Linear(csp.NotEqual), sameLength(0, 1)},
	{"int_lin_le", intSum, reifiable, check.Linear(check.Le), translate.Linear(csp.AtMost), sameLength(0, 1)},
	{"set_in", takes(integer, parSet), reifiable, check.In, translate.In, nil},

	{"int_plus", threeInts, plain, check.Plus, translate.Sum(csp.Equal, 0, 1, 1, -1), nil},
	{"int_minus", threeInts, plain, check.Minus, translate.Sum(csp.Equal, 0, 1, -1, -1), nil},
	{"int_negate", twoInts, plain, check.Negate, translate.Sum(csp.Equal, 0, 1, 1), nil},
	{"int_times", threeInts, plain, check.Times, translate.Arithmetic(csp.Times), nil},
	{"int_div", threeInts, plain, check.Div, translate.Arithmetic(csp.Div), nil},
	{"int_mod", threeInts, plain, check.Mod, translate.Arithmetic(csp.Mod), nil},
	{"int_pow", threeInts, plain, check.Pow, translate.Arithmetic(csp.Pow), nil},
	{"int_pow_fixed", threeInts, plain, check.Pow, translate.Arithmetic(csp.Pow), nil},
	{"int_abs", twoInts, plain, check.Abs, translate.Abs, nil},
	{"int_min", threeInts, plain, check.Min, translate.Min, nil},
	{"int_max", threeInts, plain, check.Max, translate.Max, nil},
	{"array_int_minimum", takes(integer, integers), plain, check.Minimum, translate.Minimum, nil},
	{"array_int_maximum", takes(integer, integers), plain, check.Maximum, translate.Maximum, nil},

	{"bool2int", takes(boolean, integer), plain, check.Compare(check.Eq), translate.Compare(csp.Equal, 0), nil},
	{"bool_eq", twoBools, reifiable, check.Compare(check.Eq), translate.Compare(csp.Equal, 0), nil},
	{"bool_ne", twoBools, reifiable, check.Compare(check.Ne), translate.Compare(csp.NotEqual, 0), nil},
	{"bool_not", twoBools, reifiable, check.Compare(check.Ne), translate.Compare(csp.NotEqual, 0), nil},
	{"bool_le", twoBools, reifiable, check.Compare(check.Le), translate.Compare(csp.AtMost, 0), nil},
	{"bool_lt", twoBools, reifiable, check.Compare(check.Lt), translate.Compare(csp.AtMost, -1), nil},
	{"bool_ge", twoBools, reifiable, check.Compare(check.Ge), translate.Compare(csp.AtLeast, 0), nil},
	{"bool_gt", twoBools, reifiable, check.Compare(check.Gt), translate.Compare(csp.AtLeast, 1), nil},
	{"bool_lin_eq", boolSum, reifiable, check.Linear(check.Eq), translate.Linear(csp.Equal), sameLength(0, 1)},
	{"bool_lin_ne", boolSum, reifiable, check.Linear(check.Ne), translate.Linear(csp.NotEqual), sameLength(0, 1)},
	{"bool_lin_le", boolSum, reifiable, check.Linear(check.Le), translate.Linear(csp.AtMost), sameLength(0, 1)},
	{"bool_clause", takes(booleans, booleans), reifiable, check.Clause, translate.Clause, nil},
	{"bool_and", twoBools, connective, check.And, translate.And, nil},
	{"bool_or", twoBools, connective, check.Or, translate.Or, nil},
	{"bool_xor", twoBools, connective, check.Compare(check.Ne), translate.Compare(csp.NotEqual, 0), nil},
	{"array_bool_and", takes(booleans), connective, check.All, translate.All, nil},
	{"array_bool_or", takes(booleans), connective, check.Any, translate.Any, nil},
	{"array_bool_xor", takes(booleans), reifiable, check.Odd, translate.Odd, nil},

	{"array_int_element", takes(integer, parInts, integer), plain, check.ConstantElement, translate.ConstantElement, nil},
	{"array_bool_element", takes(integer, parBools, boolean), plain, check.ConstantElement, translate.ConstantElement, nil},
	{"array_var_int_element array_var_int_element_nonshifted", takes(integer, integers, integer, indexSets), plain, check.Element, translate.Element, dimensions(3, 1)},
	{"array_var_bool_element array_var_bool_element_nonshifted", takes(integer, booleans, boolean, indexSets), plain, check.Element, translate.Element, dimensions(3, 1)},
	{"array_var_int_element2d_nonshifted", takes(integer, integer, integers, integer, indexSets), plain, check.Element2D, translate.Element2D, dimensions(4, 2)},
	{"array_var_bool_element2d_nonshifted", takes(integer, integer, booleans, boolean, indexSets), plain, check.Element2D, translate.Element2D, dimensions(4, 2)},

	{"fzn_all_different_int all_different_int", takes(integers), plain, check.AllDifferent, translate.AllDifferent, nil},
	{"fixpoint_table_int fzn_table_int", takes(integers, parInts), plain, check.Table, translate.Table, wholeRows},
	{"fixpoint_table_bool fzn_table_bool", takes(booleans, parBools), plain, check.Table, translate.Table, wholeRows},
	{"fzn_regular", takes(integers, parInt, parInt, parInts, parInt, parSet), plain, check.Regular, translate.Regular, automaton},
	{"fixpoint_regular fzn_regular_set", takes(integers, parInt, parSet, parInts, parInt, parSet), plain, check.RegularSet, translate.RegularSet, automatonOverSet},
	{"fixpoint_circuit", takes(integers, parInt), plain, check.Circuit, translate.Circuit(false), nil},
	{"fixpoint_subcircuit", takes(integers, parInt), plain, check.Subcircuit, translate.Circuit(true), nil},
	{"fixpoint_inverse", takes(integers, integers, parInt, parInt), plain, check.Inverse, translate.Inverse, nil},
	{"fzn_cumulative", takes(integers, integers, integers, integer), plain, check.Cumulative, translate.Cumulative, sameLength(0, 1, 2)},
	{"fzn_disjunctive", takes(integers, integers), plain, check.Disjunctive(false), translate.Disjunctive(false), sameLength(0, 1)},
	{"fzn_disjunctive_strict", takes(integers, integers), plain, check.Disjunctive(true), translate.Disjunctive(true), sameLength(0, 1)},
	{"fzn_count_eq fzn_count_eq_par", counting, plain, check.Count(check.Eq), translate.CountEq, nil},
	{"fzn_count_neq fzn_count_neq_par", counting, plain, check.Count(check.Ne), translate.Count(csp.NotEqual, 0), nil},
	{"fzn_count_leq fzn_count_leq_par", counting, plain, check.Count(check.Le), translate.Count(csp.AtMost, 0), nil},
	{"fzn_count_lt fzn_count_lt_par", counting, plain, check.Count(check.Lt), translate.Count(csp.AtMost, -1), nil},
	{"fzn_count_geq fzn_count_geq_par", counting, plain, check.Count(check.Ge), translate.Count(csp.AtLeast, 0), nil},
	{"fzn_count_gt fzn_count_gt_par", counting, plain, check.Count(check.Gt), translate.Count(csp.AtLeast, 1), nil},
	{"fzn_global_cardinality", takes(integers, parInts, integers), plain, check.Cardinality(false), translate.Cardinality(false), sameLength(1, 2)},
	{"fzn_global_cardinality_closed", takes(integers, parInts, integers), plain, check.Cardinality(true), translate.Cardinality(true), sameLength(1, 2)},
	{"fzn_global_cardinality_low_up", takes(integers, parInts, parInts, parInts), plain, check.CardinalityBetween(false), translate.CardinalityBetween(false), sameLength(1, 2, 3)},
	{"fzn_global_cardinality_low_up_closed", takes(integers, parInts, parInts, parInts), plain, check.CardinalityBetween(true), translate.CardinalityBetween(true), sameLength(1, 2, 3)},
	{"fzn_lex_less_int", takes(integers, integers), plain, check.Lex(check.Lt), translate.Lex(true), nil},
	{"fzn_lex_lesseq_int", takes(integers, integers), plain, check.Lex(check.Le), translate.Lex(false), nil},
	{"fzn_lex_less_bool", takes(booleans, booleans), plain, check.Lex(check.Lt), translate.Lex(true), nil},
	{"fzn_lex_lesseq_bool", takes(booleans, booleans), plain, check.Lex(check.Le), translate.Lex(false), nil},
}
