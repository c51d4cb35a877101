package logic

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/technique"
)

func TestTheManualGivesTheRatingOfEachForm(t *testing.T) {
	page, err := os.ReadFile("../../../docs/techniques.md")
	require.NoError(t, err)
	// These are given too, though no form starts at them.
	want := map[technique.Name][]string{technique.HiddenSingle: {"1.2", "1.5"}, technique.XYChain: {"7.0"}}
	for _, form := range Forms {
		least := form.Least
		if form.Technique == technique.WWing { // it is tried a tenth early
			least = least.Plus(1)
		}
		want[form.Technique] = append(want[form.Technique], least.String())
	}
	for _, name := range technique.Names() {
		_, section, _ := strings.Cut(string(page), "\n## "+name.Title()+"\n")
		section, _, _ = strings.Cut(section, "\n## ")
		_, ratings, _ := strings.Cut(section, "\nRated ")
		assert.ElementsMatch(t, want[name], regexp.MustCompile(`\d+\.\d`).FindAllString(ratings, -1), name)
	}
}
