package sudoku

import (
	"fmt"
	"slices"

	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/sudoku/internal/oracle"
	"fixpoint/solver/sudoku/internal/tune"
	"fixpoint/solver/technique"
)

const (
	// hardestSingle and hardestSubset are the ratings that singles and, up to
	// 9×9, the full all-different can stand for.
	hardestSingle, hardestSubset technique.Rating = 2.3, 5.4
	// pathWork bounds one rating. It is well below the limit of the command and
	// the window, so that they rate whatever was generated.
	pathWork = 500_000_000
)

// rated reports whether the recipe asks for a kind of path.
func (r Recipe) rated() bool { return r.Ratings != technique.Range{} || r.Technique != "" }

// ratings returns those that the recipe allows.
func (r Recipe) ratings() technique.Range {
	if r.Ratings == (technique.Range{}) {
		return technique.Range{Least: 1, Most: technique.MaxRating}
	}
	return r.Ratings
}

// ratedWork is the work after which the search for a rated puzzle ends.
func ratedWork(side int) int64 { return searchWork(side) * int64(max(2, min(side/4, 8))) }

// searchRated digs puzzles and tunes their givens, until one fits the recipe.
func (g *generator) searchRated() (Creation, error) {
	if err := g.checkGoal(); err != nil {
		return Creation{}, err
	}
	g.searchWork, g.digGivens = ratedWork(g.rules.Side), 0
	attempts := 0
	for ; g.mayRetry(); attempts++ {
		goal := g.goal(attempts)
		g.digMethod = g.startingMethod(goal, attempts)
		c, ok, err := g.attempt()
		if err == nil && !ok {
			g.surpluses++
			continue
		}
		if err == nil {
			c, ok, err = g.tuned(c, goal)
		}
		if ok || err != nil {
			return c, err
		}
	}
	return Creation{}, g.shortfall(attempts, 0)
}

// goal returns that of an attempt. A technique that is asked for alone should be
// the hardest on the path, so harder ones are let in only as attempts fail.
func (g *generator) goal(attempts int) tune.Goal {
	goal := tune.Goal{Ratings: g.ratings(), Technique: g.Technique}
	if g.Ratings == (technique.Range{}) {
		goal.Ratings.Most = min(max(g.usualRating, 1.5).Plus(attempts*attempts), technique.MaxRating)
	}
	return goal
}

// startingMethod returns the reasoning to dig by, for a start near a goal. With
// variants it also settles which clues stay, so failed attempts take turns at it.
func (g *generator) startingMethod(goal tune.Goal, attempts int) oracle.Method {
	methods := []oracle.Method{oracle.Auto, oracle.AllDifferent, oracle.Singles}
	switch {
	case g.Difficulty == Easy || g.Difficulty == Medium:
		return reasoning[g.Difficulty]
	case goal.Ratings.Most <= hardestSingle:
		return oracle.Singles
	case goal.Ratings.Most <= hardestSubset && len(g.Variants) > 0 || g.rules.Side > smallSide:
		methods = []oracle.Method{oracle.Singles, oracle.AllDifferent}
	}
	if len(g.Variants) == 0 {
		return methods[0]
	}
	return methods[attempts%len(methods)]
}

// tuned moves the givens of a puzzle to meet a goal and the rest of the recipe.
func (g *generator) tuned(c Creation, goal tune.Goal) (_ Creation, ok bool, err error) {
	p := c.Puzzle
	b, err := p.board(nil)
	if err != nil {
		return c, false, err
	}
	g.budget.Spend(compileWork(p.Side))
	o := new(Compiler).oracle(p, g.budget) // needsAll makes g's compiler forget these rules
	job := tune.Job{
		Goal: goal, Loose: g.Ratings == technique.Range{}, Clues: g.hasClues(), Oracle: o, Board: b, Solution: c.Solution, Orbits: g.Symmetry.orbits(p.Side),
		Givens: g.Givens, PathWork: pathWork, Random: g.random,
		Admits: func(givens []int) bool {
			return (g.Difficulty == AnyDifficulty || o.Grade(givens) == reasoning[g.Difficulty]) &&
				(len(g.Variants) == 0 || g.needsAll(p.withGivens(givens), c.Solution))
		},
	}
	var givens []int
	g.budget.Within(g.searchWork/4, func() { givens, ok = job.Run(g.ctx, p.Givens) })
	if !ok {
		return c, false, nil
	}
	if job.Loose { // whatever it came to, thinning must not make it harder
		path := solveByLogic(g.ctx, b, givens, 0, pathWork)
		g.budget.Spend(path.Work)
		job.Goal.Ratings.Most = max(goal.Ratings.Most, path.Rating())
	}
	if g.Givens == 0 {
		g.budget.Within(thinningWork(p.Side), func() { givens = job.Thin(g.ctx, givens) })
	}
	// The rating is that of a path with no limit, as Finding.Rate takes it.
	path := solveByLogic(g.ctx, b, givens, 0, pathWork)
	if g.budget.Spend(path.Work); !job.Goal.MetBy(path) {
		return c, false, nil
	}
	c.Minimal = c.Minimal && slices.Equal(givens, p.Givens) || g.job(p, c.Solution).Minimal(givens, variantStageWork/4)
	c.Puzzle, c.Difficulty, c.Rating = p.withGivens(givens), difficultyOf(o.Grade(givens)), path.Rating()
	return c, true, nil
}

func thinningWork(side int) int64 { return min(workAtSide(20_000_000, side), 200_000_000) }

// checkGoal refuses ratings and a technique that contradict each other, the
// difficulty or the grid. It notes the technique's usual rating.
func (g *generator) checkGoal() error {
	ratings, side := g.ratings(), g.rules.Side
	if !g.hasClues() && !tune.Occurs(ratings) {
		return unmet("no puzzle is rated %s: no step has such a rating", ratings)
	}
	if g.Technique != "" {
		b, err := g.sampleBoard()
		if err != nil {
			return err
		}
		easiest, usual, applies := tune.Ratings(g.Technique, b)
		switch fewest := tune.FewestValues(g.Technique); {
		case !applies:
			return unmet("no puzzle with these rules needs %s: the technique does not apply to them", g.Technique)
		case side < fewest:
			return unmet("no %d×%[1]d puzzle needs %s: below %d×%[3]d an easier technique always does the same", side, g.Technique, fewest)
		case easiest > ratings.Most:
			return unmet("no puzzle rated %s needs %s: its steps are rated %s or more", ratings, g.Technique, easiest)
		}
		ratings.Least, g.usualRating = max(ratings.Least, easiest), usual
	}
	contradiction := func(format string, rating technique.Rating) error {
		return unmet("no %s puzzle %s: %s", g.Difficulty, g.goalName(), fmt.Sprintf(format, rating))
	}
	switch hiddenSingle := technique.Gentle.Ratings().Most; {
	case g.hasClues():
	case g.Difficulty == Easy && ratings.Least > hardestSingle:
		return contradiction("singles solve it, so it is rated at most %s", hardestSingle)
	case g.Difficulty == Medium && side <= smallSide && ratings.Least > hardestSubset:
		return contradiction("subsets solve it, so it is rated at most %s", hardestSubset)
	case (g.Difficulty == Medium || g.Difficulty == Hard) && ratings.Most <= hiddenSingle:
		return contradiction("singles do not solve it, so it is rated above %s", hiddenSingle)
	}
	return nil
}

// hasClues reports whether the puzzle may have rules that give steps of their own.
func (g *generator) hasClues() bool {
	return g.Killer || len(g.Variants)+len(g.rules.Cages)+len(g.rules.Rules) > 0
}

// sampleBoard returns a board with every kind of rule that the puzzle will have.
func (g *generator) sampleBoard() (*board.Board, error) {
	p := g.rules
	if g.Killer || len(g.Variants) > 0 {
		var err error
		if p, _, err = g.instance(); err != nil {
			return nil, err
		}
	}
	return p.board(nil)
}

// goalName ends a sentence that begins "no puzzle".
func (r Recipe) goalName() string {
	switch {
	case r.Technique == "":
		return "is rated " + r.Ratings.String()
	case r.Ratings == technique.Range{}:
		return "needs " + string(r.Technique)
	}
	return fmt.Sprintf("is rated %s and needs %s", r.Ratings, r.Technique)
}
