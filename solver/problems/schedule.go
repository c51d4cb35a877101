package problems

import (
	"fmt"
	"slices"
	"strings"

	"fixpoint/solver"
	"fixpoint/solver/csp"
)

// Schedule times the tasks of staging a play. A task waits for some others, a
// crew does one task at a time, and all must end by the Horizon. There is a
// variable for each of Tasks, and its value is the day it starts, from 0. The
// problem is our own.
type Schedule struct {
	// Shortest asks for the least makespan, the day by which all have ended. One
	// more variable then holds it.
	Shortest bool
}

// A Task is a piece of work in a Schedule.
type Task struct {
	Name     string
	Duration int
	Crew     string
	// After indexes the tasks that must end before it starts.
	After []int
}

// Spec returns the text that Parse reads back.
func (s Schedule) Spec() string {
	if s.Shortest {
		return "schedule:shortest"
	}
	return "schedule"
}

// Title names the problem for people.
func (s Schedule) Title() string {
	if s.Shortest {
		return "Staging a play as soon as can be"
	}
	return "Staging a play"
}

// Horizon returns the number of days available.
func (s Schedule) Horizon() int {
	if s.Shortest {
		return 40
	}
	return 24
}

// Tasks lists the variables.
func (Schedule) Tasks() []Task {
	return []Task{
		0:  {"script", 3, "director", nil},
		1:  {"casting", 2, "director", []int{0}},
		2:  {"design", 4, "studio", []int{0}},
		3:  {"poster", 3, "studio", []int{1}},
		4:  {"build", 6, "workshop", []int{2}},
		5:  {"paint", 3, "workshop", []int{4}},
		6:  {"props", 3, "workshop", []int{2}},
		7:  {"sewing", 7, "wardrobe", []int{1, 2}},
		8:  {"fitting", 2, "wardrobe", []int{7}},
		9:  {"rehearsal", 9, "cast", []int{1}},
		10: {"lights", 3, "technicians", []int{4}},
		11: {"sound", 4, "technicians", []int{0}},
		12: {"tickets", 10, "box office", []int{3}},
		13: {"dress run", 2, "cast", []int{5, 6, 8, 9, 10, 11}},
		14: {"opening", 1, "front of house", []int{12, 13}},
	}
}

// Model implements solver.Problem. It has 21 precedences, and 8 pairs of tasks
// that share a crew.
func (s Schedule) Model() (*csp.Model, error) {
	tasks := s.Tasks()
	rules := &csp.Rules{VarName: func(v int) string {
		if v == len(tasks) {
			return "makespan"
		}
		return tasks[v].Name
	}}
	for v, task := range tasks {
		rules.Variables = append(rules.Variables, csp.Interval{Max: s.Horizon() - task.Duration})
		for u, earlier := range tasks[:v] {
			if slices.Contains(task.After, u) {
				rules.Constraints = append(rules.Constraints, csp.Linear{
					Name: fmt.Sprintf("“%s before %s”", earlier.Name, task.Name),
					Vars: []int{u, v}, Weights: []int64{1, -1}, Relation: csp.AtMost, Target: int64(-earlier.Duration),
				})
			}
			if earlier.Crew == task.Crew {
				rules.Constraints = append(rules.Constraints, csp.Disjoint{
					Name: fmt.Sprintf("“%s and %s share a crew”", earlier.Name, task.Name),
					A:    u, B: v, DurationA: earlier.Duration, DurationB: task.Duration,
				})
			}
		}
	}
	if s.Shortest {
		s.addMakespan(rules)
	}
	return &csp.Model{Rules: rules}, nil
}

// addMakespan goes by the last task, which waits for all the others.
func (s Schedule) addMakespan(rules *csp.Rules) {
	tasks := s.Tasks()
	last, makespan := len(tasks)-1, len(tasks)
	rules.Variables = append(rules.Variables, csp.Interval{Max: s.Horizon()})
	rules.Objective = &csp.Objective{Var: makespan}
	rules.Definitions = []csp.Definition{{Var: makespan, Constraint: len(rules.Constraints)}}
	rules.Constraints = append(rules.Constraints, csp.Linear{
		Name: fmt.Sprintf("“all is done after %s”", tasks[last].Name),
		Vars: []int{makespan, last}, Weights: []int64{1, -1}, Target: int64(tasks[last].Duration),
	})
}

// Solves implements solver.Problem.
func (s Schedule) Solves(values []int) bool {
	tasks := s.Tasks()
	if !s.Shortest {
		return len(values) == len(tasks) && s.fits(values)
	}
	if len(values) != len(tasks)+1 {
		return false
	}
	makespan := 0
	for v, task := range tasks {
		makespan = max(makespan, values[v]+task.Duration)
	}
	return values[len(tasks)] == makespan && s.fits(values)
}

func (s Schedule) fits(starts []int) bool {
	tasks := s.Tasks()
	type shift struct {
		crew string
		day  int
	}
	busy := map[shift]bool{}
	for v, task := range tasks {
		waits := func(u int) bool { return starts[v] < starts[u]+tasks[u].Duration }
		if starts[v] < 0 || starts[v] > s.Horizon()-task.Duration || slices.ContainsFunc(task.After, waits) {
			return false
		}
		for day := starts[v]; day < starts[v]+task.Duration; day++ {
			if busy[shift{task.Crew, day}] {
				return false
			}
			busy[shift{task.Crew, day}] = true
		}
	}
	return true
}

func parseSchedule(detail string) (solver.Problem, error) {
	if detail != "" && !strings.EqualFold(detail, "shortest") {
		return nil, fmt.Errorf("it takes no size, only the word shortest, but has %.20q", detail)
	}
	return Schedule{Shortest: detail != ""}, nil
}
