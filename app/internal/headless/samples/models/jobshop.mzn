% A job shop. Each job visits every machine once, in an order of its own, and a
% machine does one task at a time. Finish them all as early as possible.
%
% Solve it, and watch the chart. Each schedule that is found pulls the objective
% down, and what is proved impossible pushes the bound up. Where they meet, the
% schedule is known to be the shortest.

include "disjunctive.mzn";

int: jobs;
int: machines;
set of int: Job = 1..jobs;
set of int: Task = 1..machines;

array[Job, Task] of int: machine;
array[Job, Task] of int: duration;

% Doing one task after another always works, so nothing need end later.
int: horizon = sum(duration);

array[Job, Task] of var 0..horizon: start;
var 0..horizon: makespan;

% A job's tasks are done in order, and its last ends within the makespan.
constraint forall(j in Job, t in 1..machines - 1)(
  start[j, t] + duration[j, t] <= start[j, t + 1]
);
constraint forall(j in Job)(
  start[j, machines] + duration[j, machines] <= makespan
);

% The tasks on one machine do not overlap. One global constraint says so for the
% whole machine, and sees more than a constraint for each pair would.
constraint forall(m in 1..machines)(
  disjunctive(
    [start[j, t] | j in Job, t in Task where machine[j, t] = m],
    [duration[j, t] | j in Job, t in Task where machine[j, t] = m]
  )
);

solve minimize makespan;

output ["Makespan \(makespan)\n\nThe tasks start at\n"] ++ [
  "job \(j):" ++ concat([show_int(4, start[j, t]) | t in Task]) ++ "\n" | j in Job
];
