% FlatZinc keeps only the variables that a model prints, and from MiniZinc 2.9 on
% not even their names. So each of the model's variables is passed to one of these
% two predicates, which constrain nothing, with the ends of its index sets.
predicate fixpoint_int_variable(string: name, array[int] of int: ends, array[int] of var int: xs);
predicate fixpoint_bool_variable(string: name, array[int] of int: ends, array[int] of var bool: xs);

% An option is shown as 0 or false where it is absent.
predicate fixpoint_opt_int_variable(string: name, array[int] of int: ends, array[int] of var opt int: xs) =
  fixpoint_int_variable(name, ends, [x default 0 | x in xs]) /\
  fixpoint_bool_variable("occurs(" ++ name ++ ")", ends, [occurs(x) | x in xs]);
predicate fixpoint_opt_bool_variable(string: name, array[int] of int: ends, array[int] of var opt bool: xs) =
  fixpoint_bool_variable(name, ends, [x default false | x in xs]) /\
  fixpoint_bool_variable("occurs(" ++ name ++ ")", ends, [occurs(x) | x in xs]);

% A set is shown as a Boolean for each number in its range, unless that is nearly all gaps.
predicate fixpoint_set_int_variable(string: name, array[int] of int: ends, array[int] of var set of int: xs) =
  let { set of int: all = ub_array(xs) } in
  if card(all) = 0 then true
  elseif max(all) - min(all) > 1000 + 10 * card(all) then true
  else fixpoint_bool_variable(name, ends ++ [min(all), max(all)], [i in x | x in xs, i in min(all)..max(all)])
  endif;

% Overloading tells a variable from a parameter, by the type alone.
test fixpoint_is_variable(array[int] of opt int: xs) = false;
test fixpoint_is_variable(array[int] of opt bool: xs) = false;
test fixpoint_is_variable(array[int] of set of int: xs) = false;
test fixpoint_is_variable(array[int] of var opt int: xs) = true;
test fixpoint_is_variable(array[int] of var opt bool: xs) = true;
test fixpoint_is_variable(array[int] of var set of int: xs) = true;
