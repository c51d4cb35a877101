package rule

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var update = flag.Bool("update", false, "rewrite the table of docs/rules.md")

func kindsTable() string {
	shapes := [...]string{"switch", "cell", "pair", "corner", "group", "copies", "line", "outside", "outside diagonal"}
	text := "| Kind | Shape | Number (default) | On a 9×9 |\n|---|---|---|---|\n"
	for _, kind := range Kinds() {
		number := ""
		if numbers, has := kind.Numbers(9); has {
			number = fmt.Sprintf("%s (%d)", numbers.Label, numbers.Default)
		}
		text += fmt.Sprintf("| `%s` | %s | %s | %s |\n", kind, shapes[kind.Shape()], number, New(kind, 9).Sentence(9))
	}
	return text
}

func TestTheDocsTableIsCurrent(t *testing.T) {
	const path, marker = "../../../docs/rules.md", "<!-- Made by: go test ./solver/sudoku/rule -run Docs -update -->\n"
	page, err := os.ReadFile(path)
	require.NoError(t, err)
	prose, _, _ := strings.Cut(string(page), marker)
	want := prose + marker + "\n## The kinds\n\n" + kindsTable()
	if *update {
		require.NoError(t, os.WriteFile(path, []byte(want), 0o600))
		return
	}
	assert.Equal(t, want, string(page))
}
