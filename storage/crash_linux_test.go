package storage_test

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/storage"
)

// These tests run the test binary again, as a window that saves a session.
const roleVariable = "FIXPOINT_TEST_ROLE"

func TestMain(m *testing.M) {
	role := os.Getenv(roleVariable)
	if role == "" {
		os.Exit(m.Run())
	}
	fmt.Println(play(role))
}

// version returns a session whose every part shows which save it is. Only its
// pencil marks tell it from the one before on the grid.
func version(n int) storage.Session {
	sheet := blank(4)
	sheet.Title, sheet.Marks = strings.Repeat(strconv.Itoa(n)+" ", 4000), map[int][]int{n % 256: {1}}
	return storage.NewSession("work", sheet)
}

func versionOf(s storage.Session) int {
	first, _, _ := strings.Cut(s.Sheet().Title, " ")
	n, _ := strconv.Atoi(first)
	return n
}

// play saves one version after another, and prints the number of each, until
// it fails or is killed.
func play(role string) error {
	if role == "staller" {
		return stall()
	}
	const nobody = 65534
	var err error
	if role == "full disk" {
		err = syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 1000, Max: 1000})
	} else if role == "ordinary user" && os.Getuid() == 0 {
		err = syscall.Setuid(nobody)
	}
	folder, folderErr := storage.DefaultFolder()
	store := storage.NewStore(folder)
	s, loadErr := store.Load("work")
	err = errors.Join(err, folderErr, loadErr)
	for n := versionOf(s); err == nil; n++ {
		fmt.Println(n)
		err = store.Save(version(n + 1))
	}
	return err
}

func window(t *testing.T, role, folder string) *exec.Cmd {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), os.Args[0])
	cmd.Env = append(os.Environ(), roleVariable+"="+role, "FIXPOINT_HOME="+folder)
	return cmd
}

func TestAKilledProcessLeavesTheSessionWholeOldOrNew(t *testing.T) {
	kills := 300
	if testing.Short() {
		kills = 10
	}
	folder, random := t.TempDir(), rand.New(rand.NewPCG(1, 1))
	store := storage.NewStore(folder)
	require.NoError(t, store.Save(version(0)))
	for range kills {
		cmd := window(t, "victim", folder)
		out, err := cmd.StdoutPipe()
		require.NoError(t, err)
		require.NoError(t, cmd.Start())
		lines := bufio.NewScanner(out)
		require.True(t, lines.Scan())
		time.Sleep(time.Duration(random.IntN(5000)) * time.Microsecond)
		require.NoError(t, cmd.Process.Kill())
		last := lines.Text()
		for lines.Scan() {
			last = lines.Text()
		}
		require.Error(t, cmd.Wait())

		saved, err := strconv.Atoi(last)
		require.NoError(t, err)
		s := load(t, store, "work")
		require.Contains(t, []int{saved, saved + 1}, versionOf(s))
		require.Equal(t, version(versionOf(s)).History, s.History)
	}
	assert.Equal(t, []string{"work"}, names(t, store), "what the kills left behind is not listed")
	store.Tidy()
	assert.Len(t, filesIn(t, filepath.Join(folder, "sessions")), 1)
}

func filesIn(t *testing.T, folder string) (names []string) {
	t.Helper()
	files, err := os.ReadDir(folder)
	require.NoError(t, err)
	for _, file := range files {
		names = append(names, file.Name())
	}
	return names
}

// stall stops halfway through a write, until its input ends.
func stall() error {
	return storage.WriteFile(filepath.Join(os.Getenv("FIXPOINT_HOME"), "stalled"), func(w io.Writer) error {
		fmt.Println("writing")
		_, err := io.Copy(w, os.Stdin)
		return err
	})
}

func TestOnlyTheTemporaryFilesOfDeadWritersAreCleared(t *testing.T) {
	for name, tidy := range map[string]func(folder string){
		"by a store": func(folder string) { storage.NewStore(folder).Tidy() },
		"by a write": func(folder string) {
			require.NoError(t, storage.WriteFile(filepath.Join(folder, ".fixpoint-notes"), writing("", nil)))
		},
	} {
		folder := t.TempDir()
		require.NoError(t, os.WriteFile(filepath.Join(folder, ".fixpoint-notes"), nil, 0o600))
		begin := func() (*exec.Cmd, io.Closer) {
			cmd := window(t, "staller", folder)
			in, inErr := cmd.StdinPipe()
			out, outErr := cmd.StdoutPipe()
			require.NoError(t, errors.Join(inErr, outErr, cmd.Start()))
			require.True(t, bufio.NewScanner(out).Scan())
			return cmd, in
		}
		living, input := begin()
		dead, _ := begin()
		require.NoError(t, dead.Process.Kill())
		require.Error(t, dead.Wait())
		require.Len(t, filesIn(t, folder), 3)

		tidy(folder)
		require.Len(t, filesIn(t, folder), 2, name)
		require.NoError(t, errors.Join(input.Close(), living.Wait()))
		assert.Equal(t, []string{".fixpoint-notes", "stalled"}, filesIn(t, folder), name)
	}
}

func TestAFullDiskOrAReadOnlyFolderGivesAMessageAndCostsNothing(t *testing.T) {
	for role, cause := range map[string]string{"full disk": "file too large", "ordinary user": "permission denied"} {
		folder := t.TempDir()
		store := storage.NewStore(folder)
		require.NoError(t, store.Save(version(5)))
		require.NoError(t, os.Chmod(filepath.Dir(folder), 0o755))
		require.NoError(t, os.Chmod(filepath.Join(folder, "sessions", "work.fixpoint"), 0o644))
		if sessions := filepath.Join(folder, "sessions"); role == "ordinary user" {
			require.NoError(t, os.Chmod(sessions, 0o555))
			t.Cleanup(func() { assert.NoError(t, os.Chmod(sessions, 0o700)) })
		}
		out, err := window(t, role, folder).Output()
		require.NoError(t, err)
		assert.Contains(t, string(out), cause)
		assert.Contains(t, string(out), folder)
		assert.Equal(t, 5, versionOf(load(t, store, "work")))
	}
}

func TestAWriteFollowsLinksAndKeepsPermissions(t *testing.T) {
	target, link := filepath.Join(t.TempDir(), "target"), filepath.Join(t.TempDir(), "link")
	require.NoError(t, os.WriteFile(target, nil, 0o600))
	require.NoError(t, os.Symlink(target, link))
	require.NoError(t, storage.WriteFile(link, writing("new", nil)))
	assertHolds(t, target, "new")
	info, err := os.Stat(target)
	require.NoError(t, err)
	assert.Equal(t, os.FileMode(0o600), info.Mode().Perm())
}
