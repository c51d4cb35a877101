% Pack for a walk in the hills. Each item has a weight and a worth, and the bag
% carries only so much. Which items are worth the most together?
%
% Taking the best worth for its weight first is a good guess, and here a wrong one.
% Step through the search: once there is a packing, each branch must beat it.

int: items;
set of int: Item = 1..items;

array[Item] of string: name;
array[Item] of int: weight;
array[Item] of int: worth;
int: capacity;

% 1 if the item is packed, and 0 if it stays at home.
array[Item] of var 0..1: take;

var 0..capacity: load;
var 0..sum(worth): total;

constraint load = sum(i in Item)(weight[i] * take[i]);
constraint total = sum(i in Item)(worth[i] * take[i]);

solve maximize total;

output ["Worth \(total), weight \(load) of \(capacity)\n\n"] ++
  [name[i] ++ "\n" | i in Item where fix(take[i]) = 1];
