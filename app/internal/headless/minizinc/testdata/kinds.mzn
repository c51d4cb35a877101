% One variable of each kind, with a single solution.
enum Colour = {red, green};
int: n = 2;
array[0..1, 3..n + 2] of var 1..4: grid;
array[Colour] of var bool: used;
array[1..0] of var 1..2: none;
var Colour: colour;
var int: total = sum(grid);
var 1..3: hidden;
var 1..3: fixed;
var set of 2..4: chosen;
var opt 1..3: maybe;
var 1..2: 'odd name';
int: twice :: output_only = 2 * fix(total);

constraint grid[0, 3] < grid[0, 4] /\ grid[0, 4] < grid[1, 3] /\ grid[1, 3] < grid[1, 4];
constraint used[red] > used[green] /\ colour > red /\ fixed = 2 /\ hidden > grid[0, 4];
constraint card(chosen) = 2 /\ not (3 in chosen) /\ absent(maybe) /\ 'odd name' > grid[0, 3];
solve satisfy;
output ["\(colour) \(grid[1, 3]) \(twice) \(chosen)\n"];
