package storage

import (
	"io/fs"
	"os"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestARenameIsRetriedBrieflyAndOnlyWhileAFileIsBusy(t *testing.T) {
	try := func(failures int, cause error) (waited time.Duration, err error) {
		err = retryWhileBusy(func() error {
			if failures--; failures < 0 {
				return nil
			}
			return &os.LinkError{Op: "rename", Err: cause}
		}, func(d time.Duration) { waited += d })
		return waited, err
	}
	for _, busy := range busyErrors {
		waited, err := try(2, busy)
		require.NoError(t, err)
		assert.Equal(t, 50*time.Millisecond, waited)

		waited, err = try(100, busy)
		require.ErrorIs(t, err, busy)
		assert.Equal(t, 2*time.Second, waited)
	}
	waited, err := try(1, fs.ErrNotExist)
	require.ErrorIs(t, err, fs.ErrNotExist)
	assert.Zero(t, waited)
}
