package opening

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestATextIsReadInAnyEncodingThatAModelIs(t *testing.T) {
	for _, encoded := range []string{"n=8", "\uFEFFn=8", "\xff\xfen\x00=\x008\x00"} {
		path := filepath.Join(t.TempDir(), "data.dzn")
		require.NoError(t, os.WriteFile(path, []byte(encoded), 0o600))
		text, err := readText(path)
		require.NoError(t, err)
		assert.Equal(t, "n=8", text)
	}
}
