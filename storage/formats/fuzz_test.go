package formats_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage/formats"
)

// holdsUp checks what must be true of any input: something is yielded, and
// every puzzle is valid and survives being written out.
func holdsUp(t *testing.T, input string) {
	t.Helper()
	entries, errs := readAll(input, formats.Options{})
	require.NotZero(t, len(entries)+len(errs))
	for _, e := range entries[:min(len(entries), 2)] {
		require.NoError(t, e.Puzzle.Validate())
		require.True(t, e.Puzzle.Equal(readOne(t, formats.Text(e)).Puzzle))
	}
}

func fuzz(f *testing.F, seeds ...string) {
	f.Helper()
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(holdsUp)
}

func FuzzText(f *testing.F) {
	seeds := []string{"1..4\n....\n....\n.32.\n", "1,,,4\n,,,\n,,,\n,3,2,\n", "|1 |  |\n|  | 2|\n|  |  |\n| 3|  |\n", "1004000000000320 # a\n"}
	for _, input := range waysToSave() {
		seeds = append(seeds, input)
	}
	fuzz(f, seeds...)
}

func FuzzArray(f *testing.F) {
	fuzz(f, "n=4;x=array2d(1..n,1..n,[1,_,_,4,_,_,_,_,_,_,_,_,_,3,2,_]);", "a=[|1,0,0,0|0,0,0,0|0,0,0,0|0,0,0,0|]/* b */", `[["1..4"],["...."],["...."],["...."]]`)
}

func FuzzSolo(f *testing.F) {
	fuzz(f, soloJigsaw, soloKiller, "SAVEFILE:1:x\nGAME:4:Solo\nPARAMS:3:2x2\nDESC:1:p\n", "solo.html#2x2%3Ap")
}

func FuzzJSON(f *testing.F) {
	fuzz(f, fpuzzle(`{"region":0}`, `"killercage":[{"cells":["R1C1"],"value":"1"}],"solution":[1],`),
		`[{"side":4,"box":[0,0],"givens":[0,2,0,0,0,0,0,0,3,0,0,0,0,0,0,0],"regions":[0,0,0,1,0,1,1,1,2,2,2,3,2,3,3,3],"cages":[{"sum":3,"cells":[0]}]}]`,
		written(f, "link", formats.Entry{Puzzle: nine}))
}

func FuzzFPuzzles(f *testing.F) {
	for _, c := range fpuzzlesClues {
		f.Add(c.members)
	}
	for members := range malformedClues {
		f.Add(members)
	}
	f.Add(fpuzzlesDrawings)
	f.Fuzz(func(t *testing.T, members string) { holdsUpInLinks(t, withMembers(members)) })
}

func FuzzOurRules(f *testing.F) {
	for seed := range uint64(10) {
		f.Add(written(f, "json", mixedEntry(seed)))
	}
	f.Fuzz(holdsUpInLinks)
}

// holdsUpInLinks also asks that a link keep the rules, unless it refuses them.
func holdsUpInLinks(t *testing.T, input string) {
	t.Helper()
	holdsUp(t, input)
	entries, _ := readAll(input, formats.Options{})
	for _, e := range entries[:min(len(entries), 1)] {
		// A link may state the regions otherwise, and drops a given's own pencil mark.
		if format("link").Lacks(e.Puzzle) == nil && e.Puzzle.Regions == nil && min(e.Puzzle.Box.Rows, e.Puzzle.Box.Columns) != 1 {
			require.ElementsMatch(t, withoutMarks(e.Puzzle), withoutMarks(readOne(t, written(t, "link", e)).Puzzle))
		}
	}
}

func withoutMarks(p sudoku.Puzzle) []rule.Rule {
	return slices.DeleteFunc(p.AllRules(), func(r rule.Rule) bool { return r.Kind == rule.PencilMarks })
}

func FuzzXML(f *testing.F) {
	fuzz(f, ksudoku("Jigsaw", `<sudokugroups withblocks="0"/><cage value="3">0 1</cage>`+cliques("0 4 8 1", "12 5 9 13", "2 6 10 3", "14 7 11 15")),
		`<opensudoku><game data="`+nineLine+`"/><game data="version: 1&#10;`+strings.Repeat("1|-|1|", 81)+`"/></opensudoku>`)
}

// FuzzWorkbook changes the parts, since few changes to an archive leave it whole.
func FuzzWorkbook(f *testing.F) {
	f.Add(`<w><row r="2"><c r="B2" t="s"><v>0</v></c><c><v>4</v></c><c t="inlineStr"><t>a</t></c></row></w>`, "<sst><si><t>1004000000000320</t></si></sst>")
	f.Add("<w>"+strings.Repeat("<row><c><v>4</v></c><c/><c/><c/></row>", 3)+"</w>", "<sst/>")
	f.Add("<w>"+strings.Repeat(`<row><c s="0"><v>4</v></c><c s="0"/><c s="0"/><c s="0"/></row>`, 4)+"</w>", "<sst/>")
	f.Fuzz(func(t *testing.T, sheet, shared string) {
		holdsUp(t, zipped(t, map[string]string{
			"xl/workbook.xml":            `<workbook><sheet id="1"/></workbook>`,
			"xl/_rels/workbook.xml.rels": `<r><r Id="1" Type="worksheet" Target="a"/><r Type="sharedStrings" Target="b"/><r Type="styles" Target="c"/></r>`,
			"xl/a":                       sheet,
			"xl/b":                       shared,
			"xl/c":                       `<s><borders><border><left style="thin"/><right style="thick"/><top style="thin"/><bottom style="thin"/></border></borders><cellXfs><xf borderId="0"/></cellXfs></s>`,
		}))
	})
}

func FuzzOpenDocument(f *testing.F) { fuzz(f, odsContent) }

func FuzzDocuments(f *testing.F) { fuzz(f, slices.Collect(maps.Values(tablesAndDocuments()))...) }

func FuzzTrees(f *testing.F) { fuzz(f, slices.Collect(maps.Values(trees()))...) }

func FuzzRules(f *testing.F) {
	fuzz(f, slices.AppendSeq(slices.Collect(maps.Values(jigsaws())), maps.Values(killers()))...)
}
