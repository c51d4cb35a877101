package help

import (
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/examples"
	"fixpoint/app/internal/ui/uitest"
	"fixpoint/docs"
	"fixpoint/solver/technique"
)

func TestEveryLinkWithinTheManualLeadsToATopic(t *testing.T) {
	topics := readTopics(docs.Files, firstPage)
	require.Equal(t, "A guide to the window", topics[0].title)
	for _, topic := range topics {
		for _, block := range topic.blocks {
			for _, link := range links(block) {
				if page, _, _ := strings.Cut(link, "#"); page == "" || fs.ValidPath(page) {
					assert.GreaterOrEqual(t, findTopic(topics, topic.page, link), 0, "%s in %s", link, topic.page)
				}
			}
		}
	}
}

func TestTheGuideShowsTablesAndFollowsLinks(t *testing.T) {
	g := NewGuide(uitest.NewApp(t))
	g.Show()
	g.contents.Select(findTopic(g.topics, firstPage, "#get-a-puzzle-in"))
	var link *widget.HyperlinkSegment
	var cells []string
	for _, text := range uitest.Find[*widget.RichText](g.reading) {
		cells = append(cells, text.String())
		for _, segment := range text.Segments {
			if found, ok := segment.(*widget.HyperlinkSegment); ok && found.Text == "the editor" {
				link = found
			}
		}
	}
	assert.Contains(t, cells, "Open a file")
	require.NotNil(t, link)
	link.OnTapped()
	assert.Equal(t, "The editor", g.topics[g.current].title)

	g.window.Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: fyne.KeyEscape})
	assert.Nil(t, g.window)
}

func TestEveryTechniqueHasATopicThatOpensWithItsExample(t *testing.T) {
	app := uitest.NewApp(t)
	g := NewGuide(app)
	defer g.Close()
	topics := readTopics(docs.Files, firstPage)
	for _, name := range technique.Names() {
		assert.True(t, slices.ContainsFunc(topics, func(t topic) bool { return t.explains(name) }), name)
	}
	g.ShowTechnique(technique.XWing)
	assert.Equal(t, "X-Wing", g.topics[g.current].title)
	app.Until(t, "the example is drawn", func() bool { return len(uitest.Find[*canvas.Raster](g.reading)) == 1 })
	example, err := examples.Find(t.Context(), technique.XWing)
	require.NoError(t, err)
	assert.True(t, slices.ContainsFunc(uitest.Find[*widget.Label](g.reading), func(l *widget.Label) bool { return l.Text == example.Step.Text }))
}

func TestTheManualHasTheGradesAsTheyAre(t *testing.T) {
	page, err := docs.Files.ReadFile(techniquesPage)
	require.NoError(t, err)
	for _, grade := range technique.Grades() {
		assert.Contains(t, strings.ToLower(string(page)), strings.ToLower(fmt.Sprintf("| %s | %s | %s |", grade, grade.Ratings(), grade.About())))
	}
}

func TestEachExampleIsRatedAsItsTopicSays(t *testing.T) {
	page, err := docs.Files.ReadFile(techniquesPage)
	require.NoError(t, err)
	for _, name := range technique.Names() {
		_, section, _ := strings.Cut(string(page), "\n## "+name.Title()+"\n")
		_, ratings, _ := strings.Cut(section, "\nRated ")
		if ratings, _, _ = strings.Cut(ratings, "\n## "); !strings.HasPrefix(ratings, "from ") {
			example, err := examples.Find(t.Context(), name)
			require.NoError(t, err)
			assert.Contains(t, ratings, example.Step.Rating.String(), name)
		}
	}
}
