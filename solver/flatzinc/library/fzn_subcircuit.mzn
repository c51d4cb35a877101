% FlatZinc's arrays all start at 1, so the first index goes with the array.
predicate fixpoint_subcircuit(array[int] of var int: xs, int: first);

predicate fzn_subcircuit(array[int] of var int: xs) =
  if length(xs) = 0 then true else fixpoint_subcircuit(xs, min(index_set(xs))) endif;
