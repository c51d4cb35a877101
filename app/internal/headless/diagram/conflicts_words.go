package diagram

import (
	"fmt"
	"strings"

	"fixpoint/internal/inspect"
	"fixpoint/internal/words"
)

// Summary says where the search goes from here and why, and what the table cannot show.
func (c *Conflicts) Summary() string {
	v := c.view
	last := v.Levels[len(v.Levels)-1]
	var text string
	switch {
	case v.Jump != nil:
		text = fmt.Sprintf("Back at %s from %s.", last.Name, v.Jump.Name)
	case !v.DeadEnd:
		text = fmt.Sprintf("%s is in hand.", last.Name)
	case v.Target < 0:
		text = "There is nothing to go back to, so the search ends."
	case len(last.Culprits) == 0:
		text = fmt.Sprintf("No culprit is known, so the search goes back one variable, to %s.", v.Levels[v.Target].Name)
	default:
		text = fmt.Sprintf("The latest culprit is %s, so the search goes back there", v.Levels[v.Target].Name)
		if skipped := len(v.Levels) - 2 - v.Target; skipped > 0 {
			text += ", over " + words.Count(skipped, "variable")
		}
		text += "."
	}
	return text + c.otherRefusals()
}

// otherRefusals accounts for the values that did not simply clash with a level.
func (c *Conflicts) otherRefusals() (text string) {
	var reasons []string
	values := map[string][]string{}
	for _, r := range c.view.Refusals {
		var reason string
		switch {
		case r.Reason == inspect.Searched:
			reason = "Fitted, and already searched"
		case r.Reason == inspect.Wipeout:
			reason = "Empties " + r.Emptied
		case r.Reason == inspect.Outdone:
			reason = "Cannot beat the best"
		case len(r.Culprits) == 0:
			reason = "Never allowed"
		default:
			continue
		}
		if values[reason] == nil {
			reasons = append(reasons, reason)
		}
		values[reason] = append(values[reason], c.view.Names.ValueName(r.Value))
	}
	for _, reason := range reasons {
		text += fmt.Sprintf(" %s: %s.", reason, strings.Join(values[reason], ", "))
	}
	return text
}
