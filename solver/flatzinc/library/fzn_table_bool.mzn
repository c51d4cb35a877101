predicate fixpoint_table_bool(array[int] of var bool: xs, array[int] of bool: rows);

% Rows without columns could not be counted once the matrix is flat.
predicate fzn_table_bool(array[int] of var bool: xs, array[int, int] of bool: rows) =
  if length(xs) = 0 then true else fixpoint_table_bool(xs, array1d(rows)) endif;
