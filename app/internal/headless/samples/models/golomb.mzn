% A Golomb ruler has no two pairs of marks the same distance apart. Find the
% shortest with some number of marks.
%
% Good rulers come quickly, and most of the work goes into the proof that there
% is no better one. Each further mark makes that many times harder.

include "all_different.mzn";

int: marks = 7;
int: longest = marks * marks;

array[1..marks] of var 0..longest: mark;

% The marks are in order, from 0.
constraint mark[1] = 0;
constraint forall(i in 1..marks - 1)(mark[i] < mark[i + 1]);

constraint all_different([mark[j] - mark[i] | i, j in 1..marks where i < j]);

% A ruler's mirror image is a ruler too. Keeping only the one whose first gap is
% the smaller breaks that symmetry. Remove this line to see what it saves.
constraint mark[2] - mark[1] < mark[marks] - mark[marks - 1];

% The annotation asks for the marks from left to right, each as low as it can go.
solve :: int_search(mark, input_order, indomain_min) minimize mark[marks];

output ["Length \(mark[marks])\n\(mark)\n\n"] ++
  [if exists(i in 1..marks)(fix(mark[i]) = at) then "|" else "." endif | at in 0..fix(mark[marks])] ++
  ["\n"];
