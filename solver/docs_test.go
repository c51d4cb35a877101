package solver

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var update = flag.Bool("update", false, "rewrite the tables of docs/options.md")

func presetsTable() string {
	text := "| Preset | Complete | Composition |\n|---|---|---|\n"
	for _, p := range Presets() {
		var settings []string
		for _, o := range Options() {
			if value := p.Get(o.Name); value != o.Default {
				settings = append(settings, fmt.Sprintf("`%s=%s`", o.Name, value))
			}
		}
		complete := map[bool]string{true: "yes", false: "no"}[p.Complete()]
		text += fmt.Sprintf("| `%s` | %s | %s |\n", p.Name(), complete, strings.Join(settings, " "))
	}
	return text
}

func optionsTable() string {
	text := "| Option | Default | Meaning | Values |\n|---|---|---|---|\n"
	for _, o := range Options() {
		values := []string{o.Range()}
		if o.Choices != nil {
			values = []string{map[OptionType]string{Choice: "One of:", List: "A list of:"}[o.Type]}
		}
		for _, choice := range o.Choices {
			values = append(values, fmt.Sprintf("`%s`: %s", choice.Name, choice.Help))
		}
		text += fmt.Sprintf("| `%s` | `%s` | %s | %s |\n", o.Name, cmp.Or(o.Default, "none"), o.Help, strings.Join(values, "<br>"))
	}
	return text
}

func TestTheDocsTablesAreCurrent(t *testing.T) {
	const path, marker = "../docs/options.md", "<!-- Made by: go test ./solver -run Docs -update -->\n"
	page, err := os.ReadFile(path)
	require.NoError(t, err)
	prose, _, _ := strings.Cut(string(page), marker)
	want := prose + marker + "\n## Presets\n\n" + presetsTable() + "\n## Options\n\n" + optionsTable()
	if *update {
		require.NoError(t, os.WriteFile(path, []byte(want), 0o600))
		return
	}
	assert.Equal(t, want, string(page))
}
