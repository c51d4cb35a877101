package opening

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAModelIsTitledByTheNamesThatSaySomething(t *testing.T) {
	for want, paths := range map[string][]string{
		"shop, la02": {"work/shop.mzn", "work/la02.dzn"},
		"shop":       {"work/shop.mzn", "work/shop.dzn"},
		"la02":       {"la02/model.mzn", "la02/data.dzn"},
		"tour, 12":   {"tour/model.mzn", "tour/12.dzn"},
	} {
		assert.Equal(t, want, titleOf(paths[0], paths[1:]))
	}
}
