% A travelling salesman visits every town once, and comes home by the shortest way.
%
% Each town chooses the next. All different choices would still allow several small
% loops, so the circuit constraint asks for a single one.
% Compare a complete search with lns, which keeps most of its best tour and
% searches the rest again.

include "circuit.mzn";

int: towns;
set of int: Town = 1..towns;

array[Town] of string: name;
array[Town] of int: east;
array[Town] of int: north;

% The roads run along a grid, so distances add up by its two directions.
array[Town, Town] of int: distance = array2d(Town, Town,
  [abs(east[a] - east[b]) + abs(north[a] - north[b]) | a, b in Town]);

array[Town] of var Town: next;
var 0..towns * max(distance): total;

constraint circuit(next);

% A variable as an index makes an element constraint, which prunes both ways: a
% limit on the total rules out the towns that are too far to come next.
constraint total = sum(t in Town)(distance[t, next[t]]);

solve minimize total;

% Where the tour is after some steps from the first town.
function int: after(array[int] of int: successor, int: steps) =
  if steps = 0 then 1 else successor[after(successor, steps - 1)] endif;

output ["\(total) km\n\n"] ++ [name[after(fix(next), steps)] ++ "\n" | steps in 0..towns];
