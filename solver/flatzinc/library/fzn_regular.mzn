% Newer compilers take only flat arrays as the arguments of a solver's predicate.
predicate fixpoint_regular(array[int] of var int: xs, int: Q, set of int: S, array[int] of int: d, int: q0, set of int: F);

predicate fzn_regular(array[int] of var int: xs, int: Q, int: S, array[int, int] of int: d, int: q0, set of int: F) =
  fixpoint_regular(xs, Q, 1..S, array1d(d), q0, F);
