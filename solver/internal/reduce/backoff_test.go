package reduce

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestABackOffSkipsOnlyWhileRunsAreIdle(t *testing.T) {
	var b backOff
	runs := func(wakeUps int, pruned bool) (runs int) {
		for range wakeUps {
			if b.due() {
				b.record(pruned)
				runs++
			}
		}
		return runs
	}
	assert.Equal(t, idlePerSkip, runs(idlePerSkip, false))
	runs(100_000, false)
	assert.Equal(t, 100, runs(100*(maxSkips+1), false))
	assert.GreaterOrEqual(t, runs(1000, true), 1000-maxSkips)
}
