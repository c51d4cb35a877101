package arcs

import (
	"fmt"

	"fixpoint/internal/words"
	"fixpoint/solver/internal/gi"
)

// DescribeStart describes the step that filled the queue.
func (q *Queue) DescribeStart() gi.Note {
	return gi.Note{Text: fmt.Sprintf("AC-3 begins with all %s in the queue, one each way between variables that share a constraint.", words.Count(q.Len(), "arc"))}
}

// Describe describes the latest revision.
func (q *Queue) Describe(l *gi.Lane) gi.Note {
	r := &q.Latest
	from, to := l.Net.Name(int(r.From)), l.Net.Name(int(r.To))
	var outcome string
	switch {
	case r.Skipped:
		outcome = "there are too many pairs of values to test, so it is passed over."
	case r.WipedOut:
		outcome = fmt.Sprintf("no value of %s has a partner in %s%s, so its domain is wiped out.", from, to, holding(l, int(r.To)))
	case len(r.Lost) == 0:
		outcome = fmt.Sprintf("each value of %s has a partner in %s, so nothing is removed.", from, to)
	default:
		outcome = fmt.Sprintf("%s loses %s, for want of a partner in %s%s.", from, l.ValueNames(r.Lost), to, holding(l, int(r.To)))
	}
	if r.Requeued > 0 {
		outcome += fmt.Sprintf(" That queues %s into %s.", words.Count(r.Requeued, "arc"), from)
	}
	return gi.Note{Text: fmt.Sprintf("Arc %s → %s: %s", from, to, outcome), Changed: []int{int(r.From)}, Causes: []int{int(r.To)}}
}

func holding(l *gi.Lane, v int) string {
	if l.Domains.Fixed(v) {
		return fmt.Sprintf(", which is %s", l.Net.ValueName(l.Domains.Min(v)))
	}
	return ""
}
