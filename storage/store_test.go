package storage_test

import (
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/storage"
)

func create(t *testing.T, store *storage.Store, name string) storage.Session {
	t.Helper()
	s := storage.NewSession(name, blank(2))
	var err error
	s.Name, err = store.Create(s)
	require.NoError(t, err)
	return s
}

func load(t *testing.T, store *storage.Store, name string) storage.Session {
	t.Helper()
	s, err := store.Load(name)
	require.NoError(t, err)
	return s
}

func names(t *testing.T, store *storage.Store) []string {
	t.Helper()
	listings, err := store.List()
	require.NoError(t, err)
	var list []string
	for _, l := range listings {
		list = append(list, l.Name)
	}
	return list
}

func titled(s storage.Session, title string) storage.Session {
	sheet := s.Sheet()
	sheet.Title = title
	return storage.NewSession(s.Name, sheet)
}

func TestAnyNameWorksAndStaysInTheFolder(t *testing.T) {
	root := t.TempDir()
	store := storage.NewStore(filepath.Join(root, "home"))
	want := []string{
		"../x", "日本語", "..", ".hidden", "/etc/passwd", `a\b:c*?"<>|`, "con", "100%", "%2F", "/", "two\nlines", "nul\x00", " x ", "x.fixpoint",
		strings.Repeat("長", 300) + "a", strings.Repeat("長", 300) + "b",
	}
	for _, name := range want {
		require.Equal(t, name, create(t, store, name).Name)
		require.NoError(t, store.Save(titled(load(t, store, name), name)))
	}
	assert.ElementsMatch(t, want, names(t, store))
	for _, name := range want {
		assert.Equal(t, name, load(t, store, name).Sheet().Title)
	}
	files, err := filepath.Glob(filepath.Join(root, "home", "sessions", "*"))
	require.NoError(t, err)
	assert.Len(t, files, len(want))
}

func TestRenameDuplicateDeleteAndRestore(t *testing.T) {
	store := storage.NewStore(t.TempDir())
	assert.Empty(t, names(t, store))
	s := create(t, store, "a")
	assert.Equal(t, "a (2)", create(t, store, "a").Name)
	assert.Equal(t, "Untitled", create(t, store, " ").Name)

	require.ErrorIs(t, store.Rename("a", "a (2)"), storage.ErrNameTaken)
	s.Name = strings.Repeat("b", 200)
	require.NoError(t, store.Rename("a", s.Name))
	require.NoError(t, store.Save(titled(s, "kept")), "a rename is no conflict")
	copied, err := store.Duplicate(s.Name)
	require.NoError(t, err)
	assert.Equal(t, "kept", load(t, store, copied).Sheet().Title)

	deleted, err := store.Delete(s.Name)
	require.NoError(t, err)
	assert.ElementsMatch(t, []string{"a (2)", "Untitled", copied}, names(t, store))
	create(t, store, s.Name)
	restored, err := store.Restore(deleted)
	require.NoError(t, err)
	assert.Equal(t, s.Name+" (3)", restored)
	assert.Contains(t, names(t, store), restored)
	assert.Equal(t, "kept", load(t, store, restored).Sheet().Title)
}

func TestTwoWindowsDoNotOverwriteEachOther(t *testing.T) {
	folder := t.TempDir()
	first, second := storage.NewStore(folder), storage.NewStore(folder)
	s := create(t, first, "shared")
	require.ErrorIs(t, second.Save(s), storage.ErrConflict, "it has never seen the file")
	load(t, second, "shared")

	require.NoError(t, first.Save(titled(s, "first")))
	require.ErrorIs(t, second.Save(titled(s, "second")), storage.ErrConflict)
	require.NoError(t, second.Rename("shared", "moved"))
	s.Name = "moved"
	require.ErrorIs(t, second.Save(titled(s, "second")), storage.ErrConflict, "renaming is not reading")
	assert.Equal(t, "first", load(t, second, "moved").Sheet().Title)
}

func TestOfSimultaneousSavesExactlyOneWins(t *testing.T) {
	folder := t.TempDir()
	create(t, storage.NewStore(folder), "shared")
	errs, start := make([]error, 6), make(chan struct{})
	var windows sync.WaitGroup
	for i := range errs {
		store := storage.NewStore(folder)
		s := titled(load(t, store, "shared"), strings.Repeat("x", i+1))
		windows.Go(func() {
			<-start
			errs[i] = store.Save(s)
		})
	}
	close(start)
	windows.Wait()
	winner := len(load(t, storage.NewStore(folder), "shared").Sheet().Title) - 1
	for i, err := range errs {
		if i == winner {
			require.NoError(t, err)
		} else {
			require.ErrorIs(t, err, storage.ErrConflict)
		}
	}
}

func TestOneDamagedSessionHidesNoOthers(t *testing.T) {
	folder := t.TempDir()
	store := storage.NewStore(folder)
	good := encode(t, create(t, store, "good"))
	others := map[string]string{"cut": good[:len(good)/2], "empty": "", "newer": `{"format":3}`, "copied 50%": good}
	for name, content := range others {
		require.NoError(t, os.WriteFile(filepath.Join(folder, "sessions", name+storage.Extension), []byte(content), 0o600))
	}
	listings, err := store.List()
	require.NoError(t, err)
	require.Len(t, listings, 5)
	for _, l := range listings {
		_, err := store.Load(l.Name)
		if l.Name == "good" || l.Name == "copied 50%" {
			require.NoError(t, l.Err)
			require.NoError(t, err)
			assert.Equal(t, "4×4", l.Summary)
			continue
		}
		require.Error(t, l.Err)
		require.ErrorContains(t, err, l.Name)
		require.ErrorIs(t, store.Save(storage.NewSession(l.Name, blank(2))), storage.ErrConflict)
		assertHolds(t, filepath.Join(folder, "sessions", l.Name+storage.Extension), others[l.Name])
	}
}

func TestSettingsKeepWhatAnotherWindowSet(t *testing.T) {
	folder := t.TempDir()
	first, second := storage.NewStore(folder), storage.NewStore(folder)
	require.NoError(t, first.UpdateSettings(func(s *storage.Settings) { s.Theme = "dark" }))
	require.NoError(t, second.UpdateSettings(func(s *storage.Settings) { s.LastSession = "a" }))
	settings, err := first.Settings()
	require.NoError(t, err)
	assert.Equal(t, storage.Settings{Theme: "dark", LastSession: "a"}, settings)

	require.NoError(t, os.WriteFile(filepath.Join(folder, "settings.json"), []byte("{oops"), 0o600))
	_, err = first.Settings()
	require.ErrorContains(t, err, "damaged")
	require.NoError(t, first.UpdateSettings(func(s *storage.Settings) { s.Projector = true }))
	assertHolds(t, filepath.Join(folder, "settings.json.damaged"), "{oops")
}

func TestSavedStrategies(t *testing.T) {
	store := storage.NewStore(t.TempDir())
	tabu, err := solver.Preset("tabu")
	require.NoError(t, err)
	require.ErrorContains(t, store.SaveStrategy(tabu), "preset")
	for _, name := range []string{"b", "a", "b", "c"} {
		require.NoError(t, store.SaveStrategy(tabu.Named(name)))
	}
	require.NoError(t, store.DeleteStrategy("c"))
	saved, err := store.Strategies()
	require.NoError(t, err)
	require.Len(t, saved, 2)
	assert.Equal(t, []string{"a", "b", "tabu"}, []string{saved[0].Name(), saved[1].Name(), saved[1].Base()})
}
