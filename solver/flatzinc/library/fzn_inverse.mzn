% FlatZinc's arrays all start at 1, so the first indexes go with the arrays.
predicate fixpoint_inverse(array[int] of var int: f, array[int] of var int: g, int: first_f, int: first_g);

predicate fzn_inverse(array[int] of var int: f, array[int] of var int: g) =
  if length(f) = 0 \/ length(g) = 0 then length(f) = length(g)
  else fixpoint_inverse(f, g, min(index_set(f)), min(index_set(g))) endif;
