package compare

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/report"
	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/resources"
	"fixpoint/solver/experiment"
	"fixpoint/widgets"
)

const (
	ownSeeds = "1-30"
	ownLimit = 10 * time.Second
)

// A setup is the form that describes an experiment.
type setup struct {
	content *control.Page
	// limits go under the page, so that they are always in sight.
	limits *fyne.Container
	home   string

	paper      *paperChoice
	own        *fyne.Container
	instances  *instanceList
	strategies *strategyList

	seeds, limit, maxMoves, maxWork, sweep, threads, folder *control.Entry
}

func newSetup(window fyne.Window, host Host) *setup {
	s := &setup{
		home: host.Folder, instances: newInstanceList(window, host), strategies: newStrategyList(host),
		seeds: entry("1-30"), limit: entry("none"), maxMoves: entry("none"), maxWork: entry("none"),
		sweep:   entry("noise=0,0.1 paths=1,2"),
		threads: entry("one for each core"), folder: entry("automatic"),
	}
	s.own = container.NewVBox(control.Heading("Instances"), s.instances.content, control.Heading("Strategies"), s.strategies.content)
	s.paper = newPaperChoice(window, s.choose)
	more := form("Sweeps", s.sweep)
	more.Objects = append(more.Objects, widget.NewLabel("Move limit"), s.maxMoves, widget.NewLabel("Work limit"), s.maxWork,
		widget.NewLabel("Runs at once"), s.threads, widget.NewLabel("Folder"), s.folder)
	more.Hide()
	unfold := control.NewCheck("Sweeps, budgets, threads, folder", func(on bool) {
		control.SetVisible(more, on)
		s.content.Refresh()
		s.content.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEnd}) // on a small screen the fields are out of sight
	})
	s.limits = container.NewGridWithColumns(2, form("Seeds", s.seeds), form("Time limit", s.limit))
	s.content = control.NewPage(control.Border(nil, nil, nil, control.Gap(0.4), control.Sized(26, 0, container.NewVBox(s.paper.content, s.own, unfold, more))))
	s.choose()
	return s
}

func entry(placeholder string) *control.Entry {
	e := control.NewEntry()
	e.PlaceHolder = placeholder
	return e
}

func form(label string, field fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewFormLayout(), widget.NewLabel(label), field)
}

// choose fits the form to a ready experiment, or to one of the user's own.
func (s *setup) choose() {
	seeds, limit := ownSeeds, ownLimit
	paper, ready := s.paper.chosen()
	if ready {
		seeds, limit = paper.Seeds, paper.Timeout
	}
	s.seeds.SetText(seeds)
	s.limit.SetText(fmt.Sprintf("%gs", limit.Seconds()))
	control.SetVisible(s.own, !ready)
	control.Enable(!ready, s.sweep)
}

func (s *setup) refresh() {
	s.instances.refresh()
	s.strategies.refresh()
	s.content.Refresh() // the page takes in the new boxes
}

// order reads the form, and refuses what could not be run.
func (s *setup) order() (o order, err error) {
	if o.study, err = s.study(); err != nil {
		return order{}, err
	}
	o.study.Version = resources.Release()
	if o.study.Timeout, err = widgets.ParseTimeLimit(s.limit.Text); err != nil {
		return order{}, err
	}
	if o.study.MaxMoves, err = parseBudget("move", s.maxMoves.Text); err != nil {
		return order{}, err
	}
	if o.study.MaxWork, err = parseBudget("work", s.maxWork.Text); err != nil {
		return order{}, err
	}
	if text := strings.TrimSpace(s.threads.Text); text != "" {
		if o.threads, err = strconv.Atoi(text); err != nil || o.threads < 1 {
			return order{}, fmt.Errorf("runs at once must be a whole number from 1, not %q", text)
		}
	}
	if o.folder, err = s.folderFor(o.study); err != nil {
		return order{}, err
	}
	return o, o.study.Validate()
}

// folderFor gives a full path, so that the window can say where the results are.
func (s *setup) folderFor(study report.Study) (string, error) {
	typed := strings.TrimSpace(s.folder.Text)
	switch {
	case typed == "":
		return filepath.Join(s.home, folderName(study)), nil
	case typed == "~" || strings.HasPrefix(typed, "~/"):
		home, err := os.UserHomeDir()
		return filepath.Join(home, typed[1:]), err
	}
	return filepath.Abs(typed)
}

func (s *setup) study() (study report.Study, err error) {
	seeds, err := experiment.ParseSeeds(s.seeds.Text)
	if err != nil {
		return study, err
	}
	if paper, ready := s.paper.chosen(); ready {
		study.Paper, study.Plan, err = paper.Plan(s.paper.path, seeds)
		return study, err
	}
	s.refresh()
	study.Plan = experiment.Plan{Strategies: s.strategies.chosen(), Seeds: seeds}
	study.Instances, err = s.instances.chosen()
	if err == nil {
		study.Strategies, err = experiment.Grid(study.Strategies, splitSweeps(s.sweep.Text))
	}
	return study, err
}

var sweepStart = regexp.MustCompile(`[\s,;]+([a-z-]+\s*=)`)

// splitSweeps cuts a line before each "option=".
func splitSweeps(text string) []string {
	return strings.FieldsFunc(sweepStart.ReplaceAllString(strings.TrimSpace(text), "\n$1"), func(r rune) bool { return r == '\n' })
}

func parseBudget(unit, typed string) (int64, error) {
	if text := strings.TrimSpace(typed); text == "" || text == "none" {
		return 0, nil
	}
	budget, ok := words.ParseGrouped(typed)
	if !ok {
		return 0, fmt.Errorf("the %s limit must be a whole number or blank, not %.20q", unit, typed)
	}
	return budget, nil
}

// folderName depends on all of a study but its seeds and its instances' names,
// so that the same set-up resumes, and more seeds add to what there is.
func folderName(study report.Study) string {
	digest := sha256.New()
	fmt.Fprintln(digest, study.Timeout, study.Version, study.MaxMoves, study.MaxWork, study.Paper != nil)
	for _, instance := range study.Instances {
		fmt.Fprintf(digest, "%q\n", report.Content(instance))
	}
	for _, strategy := range study.Strategies {
		fmt.Fprintf(digest, "%q %q %q\n", strategy.Name(), strategy.Base(), strategy.Changes())
	}
	return fmt.Sprintf("%x", digest.Sum(nil)[:6])
}
