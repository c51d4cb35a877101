package arcs

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestARepeatedVariableCountsOnce(t *testing.T) {
	for want, scopes := range [][][]int{
		{nil},
		{{0}, {4, 4, 4}},
		{{4, 0}, {4, 4, 0, 4, 0}},
		{{4, 0, 1}, {4, 0, 4, 1}, {4, 0, 1, 2, 3}},
	} {
		for _, scope := range scopes {
			vars, count := firstTwo(scope)
			assert.Equal(t, want, count, "%v", scope)
			if want >= 2 {
				assert.Equal(t, [2]int{4, 0}, vars, "%v", scope)
			}
		}
	}
}
