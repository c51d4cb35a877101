% FlatZinc's arrays all start at 1, so the first index goes with the array.
predicate fixpoint_circuit(array[int] of var int: xs, int: first);

predicate fzn_circuit(array[int] of var int: xs) =
  if length(xs) = 0 then true else fixpoint_circuit(xs, min(index_set(xs))) endif;
