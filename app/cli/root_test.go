package cli

import (
	"io"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestTheWindowOpensOnOneFileOrOnAModelWithItsData(t *testing.T) {
	var opened []string
	open := func(files ...string) error {
		opened = files
		return nil
	}
	for _, files := range [][]string{{"grid.txt"}, {"shop.mzn", "a.dzn", "b.json"}, {"a.dzn", "shop.mzn"}} {
		assert.Equal(t, exitOK, MainFiles(files, Streams{}, open))
		assert.Equal(t, files, opened)
	}
	for _, args := range [][]string{{"slove", "shop.mzn", "a.dzn"}, {"a.dzn", "b.dzn"}} {
		assert.Equal(t, exitBadInput, MainFiles(args, Streams{Err: io.Discard}, open), args)
	}
}
