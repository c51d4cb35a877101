package strategy

import "fixpoint/solver/internal/split"

const (
	follow    = "follow"
	alternate = "alternate"
	ignore    = "ignore"
)

var annotationsOption = Option{
	Name: optAnnotations, Type: Choice, Default: follow, matters: Strategy.mayFollow,
	Help: "What to do with the order of search that a model suggests.",
	Choices: []Alternative{
		{Name: follow, Help: "Split as it says. The chosen split takes the variables that it leaves out."},
		{Name: alternate, Help: "A search that learns follows it after every other restart, and later every eighth. Any other follows it throughout."},
		{Name: ignore, Help: "Use the chosen split alone."},
	},
}

func (s Strategy) mayFollow() bool { return s.Get(optSplit) != none && !s.backjumps() }

// follows reports whether the plan has annotations to follow.
func (p *Plan) follows() bool {
	return len(p.Net.Search) > 0 && p.mayFollow() && p.Get(optAnnotations) != ignore
}

func annotatedSplit(b *builder) {
	if b.follows() {
		b.add(split.Annotated(b.Net, b.learner != nil && b.Get(optAnnotations) == alternate))
	}
}

// restartsBesideLearning let the weights settle. Later ones would throw away most
// of a proof, and the lane that learns goes on restarting.
const restartsBesideLearning = 10

func weightedSplit(b *builder) {
	switch {
	case b.follows(): // they would only repeat themselves
		b.add(split.WeightedRestarting(0))
	case b.advised() && b.Get(optChoose) == byTurns && b.Get(optLearn) == learnBeside:
		b.add(split.WeightedRestarting(restartsBesideLearning))
	default:
		b.add(split.Weighted())
	}
}
