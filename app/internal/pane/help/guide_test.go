package help

import (
	"io/fs"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/ui/uitest"
	"fixpoint/docs"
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
