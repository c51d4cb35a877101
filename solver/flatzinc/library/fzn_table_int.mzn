predicate fixpoint_table_int(array[int] of var int: xs, array[int] of int: rows);

% Rows without columns could not be counted once the matrix is flat.
predicate fzn_table_int(array[int] of var int: xs, array[int, int] of int: rows) =
  if length(xs) = 0 then true else fixpoint_table_int(xs, array1d(rows)) endif;
