% Colour the map of an imaginary island, so that no two neighbours look alike.
%
%     +-----------+-----------+-----------+
%     |   Cape    |   Fells   |   Dunes   |
%     +-------+---+-----+-----+---+-------+
%     |       |  Heath  |  Marsh  |       |
%     | Shore +---------+---------+ Woods |
%     |       |       Vale        |       |
%     +-------+-------------------+-------+
%
% Step through it (F8). Each choice of a colour removes that colour from the
% neighbours, and one that is left with a single colour passes the news on.
% Then try three colours. They are too few, as Heath lies in a ring of five.

int: colours = 4;
set of int: Colour = 1..colours;

% One variable for each region: its colour.
var Colour: cape;
var Colour: fells;
var Colour: dunes;
var Colour: shore;
var Colour: heath;
var Colour: marsh;
var Colour: woods;
var Colour: vale;

% One constraint for each border.
constraint cape != fells /\ cape != shore /\ cape != heath;
constraint fells != dunes /\ fells != heath /\ fells != marsh;
constraint dunes != marsh /\ dunes != woods;
constraint shore != heath /\ shore != vale;
constraint heath != marsh /\ heath != vale;
constraint marsh != woods /\ marsh != vale;
constraint woods != vale;

solve satisfy;

array[1..6] of string: paint = ["red", "green", "blue", "yellow", "pink", "grey"];

function string: line(string: region, var int: colour) =
  region ++ " is " ++ paint[fix(colour)] ++ "\n";

output [
  line("Cape ", cape), line("Fells", fells), line("Dunes", dunes), line("Shore", shore),
  line("Heath", heath), line("Marsh", marsh), line("Woods", woods), line("Vale ", vale)
];
