% Write your model over this one. It is compiled when you stop typing.

var 1..9: x;
var 1..9: y;

constraint x + y = 10;
constraint x * y = 21;

solve satisfy;
