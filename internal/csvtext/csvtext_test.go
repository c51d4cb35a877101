package csvtext

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestFormulasAreGuardedAndReadBack(t *testing.T) {
	for text, cell := range map[string]string{
		"": "", "tabu": "tabu", "a=b": "a=b", "=1+1": "'=1+1", "-x": "'-x", "@x": "'@x", "'": "''", "'=x": "''=x",
		"a;=1+1": "a;'=1+1", "a; @b;c": "a;' @b;c", `a;"=b`: `a;'"=b`, "a\n-b": "a\n'-b", "a;'b": "a;''b", "a;b": "a;b",
	} {
		assert.Equal(t, cell, Guard(text))
		assert.Equal(t, text, Unguard(cell))
	}
}
