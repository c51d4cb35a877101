package storage_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/storage"
)

func itemOf(sheet storage.Sheet) *storage.Item {
	return storage.NewItem(storage.Work{History: []storage.Sheet{sheet}})
}

func works(s storage.Session) (all []storage.Work) {
	for _, item := range s.Items() {
		all = append(all, item.Work())
	}
	return all
}

func randomWork(random *rand.Rand) storage.Work {
	side := []int{2, 3, 6}[random.IntN(3)] // a 36×36 has more values than a line has digits
	w := storage.Work{History: []storage.Sheet{withGiven(blank(side), 0, side*side)}}
	for range random.IntN(6) {
		w.History = append(w.History, edited(w.History[len(w.History)-1], random))
	}
	w.Position = random.IntN(len(w.History))
	if random.IntN(2) == 0 {
		w.Details = storage.Details{
			Tool: "play", Status: solver.Unknown, Answer: []int{1, random.IntN(50)},
			Warnings: []string{`no "arrow"`}, Assumptions: []string{"letters\n"},
		}
	}
	return w
}

func TestEveryCollectionReadsBackTheSame(t *testing.T) {
	for seed := range uint64(60) {
		random := rand.New(rand.NewPCG(seed, 0))
		var items []*storage.Item
		for range 1 + random.IntN(8) {
			items = append(items, storage.NewItem(randomWork(random)))
		}
		s := storage.Session{Name: "random"}.WithItems(items, random.IntN(len(items)))
		s.Removed = []storage.Removal{{Item: storage.NewItem(randomWork(random)), Index: 3}}

		read := reopened(t, s)
		require.Equal(t, works(s), works(read), "seed %d", seed)
		require.Len(t, read.Before, len(s.Before))
		require.Equal(t, s.Removed[0].Item.Work(), read.Removed[0].Item.Work())
		require.Equal(t, 3, read.Removed[0].Index)
		require.Equal(t, encode(t, s), encode(t, read))
	}
}

func TestACollectionIsListedAndRenamedWhole(t *testing.T) {
	store := storage.NewStore(t.TempDir())
	s := classics(1000)
	require.NoError(t, store.Save(s))
	require.NoError(t, store.Rename(s.Name, "other"))
	listings, err := store.List()
	require.NoError(t, err)
	require.NoError(t, listings[0].Err)
	assert.Equal(t, "1000 puzzles", listings[0].Summary)
	assert.Equal(t, works(s), works(load(t, store, "other")))
	assert.Less(t, len(encode(t, s)), 1000*240, "a solved 9×9 takes little more than two lines")
}

func TestADamagedPuzzleOfACollectionIsNamed(t *testing.T) {
	for item, cause := range map[string]string{
		`{}`:                       "no puzzle",
		`null`:                     "no puzzle",
		`{"box":[2,2],"line":"1"}`: "there are 1 cells",
		`{"box":[2,2],"line":"-"}`: "no digit",
		`{"box":[-2,-2],"line":"0000000000000000"}`:           "do not tile",
		`{"box":[2,2],"line":"0000000000000000","solved":""}`: "solution does not fit",
	} {
		_, err := decode(`{"format":2,"sheet":{"problem":"queens:4"},"after":[` + item + `]}`)
		require.ErrorContains(t, err, "puzzle 2: ")
		require.ErrorContains(t, err, cause)
	}
	unfit := storage.NewSession("unfit", blank(2))
	unfit.After = []*storage.Item{itemOf(withGiven(blank(2), 0, 5))}
	require.Error(t, unfit.Write(new(strings.Builder)), "what could not be read is not written")
}

func sample(t *testing.T, name string) storage.Session {
	t.Helper()
	file, err := os.ReadFile(filepath.Join("testdata", name))
	require.NoError(t, err)
	s, err := decode(string(file))
	require.NoError(t, err)
	return *s
}

// Both samples were written by release 1.0.
func TestFormatOneIsSavedAsFormatTwoWithNothingLost(t *testing.T) {
	for name, tool := range map[string]string{"format-1.fixpoint": "", "format-1-game.fixpoint": "play"} {
		old := sample(t, name)
		assert.Equal(t, tool, old.Tool, "a game goes on in Play")
		require.Greater(t, len(old.History), 3)
		require.NotEmpty(t, old.Runs[0].Result.History)
		assert.True(t, strings.HasPrefix(encode(t, old), `{"format":2,`))
		read := reopened(t, old)
		assert.Equal(t, old.Work(), read.Work())
		assert.Equal(t, encode(t, old), encode(t, read))
	}
}

func TestAnUntouchedAutoOfFormatOneIsTodaysAuto(t *testing.T) {
	game := sample(t, "format-1-game.fixpoint")
	assert.Equal(t, "auto", game.Strategy.Name())
	assert.Empty(t, game.Strategy.Changes())
	assert.Equal(t, "singles,sums,node,all-different", game.Runs[0].Strategy.Get("reduce"), "a run says what it ran with")
}

// classics returns a collection of 9×9 grids, each with a solution as its last step.
func classics(n int) storage.Session {
	items := make([]*storage.Item, n)
	for i := range items {
		items[i] = storage.NewItem(itemOf(withGiven(blank(3), i%81, 1+i%9)).Work().WithSolution(slices.Repeat([]int{1 + i%9}, 81)))
	}
	return storage.Session{Name: "classics"}.WithItems(items, n/2)
}

func BenchmarkCollection(b *testing.B) {
	const puzzles = 50_000
	store, s := storage.NewStore(b.TempDir()), classics(puzzles)
	require.NoError(b, store.Save(s))
	b.Run(fmt.Sprint("save/", puzzles), func(b *testing.B) {
		for b.Loop() {
			require.NoError(b, store.Save(s))
		}
	})
	b.Run(fmt.Sprint("open/", puzzles), func(b *testing.B) {
		for b.Loop() {
			_, err := store.Load(s.Name)
			require.NoError(b, err)
		}
	})
}
