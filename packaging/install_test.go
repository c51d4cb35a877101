//go:build unix

package packaging_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const (
	entry   = "share/applications/fixpoint.desktop"
	library = "share/minizinc/solvers/fixpoint-mznlib"
)

func place(t *testing.T, source, path string, mode os.FileMode) {
	t.Helper()
	text, err := os.ReadFile(source)
	require.NoError(t, err)
	require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o755))
	require.NoError(t, os.WriteFile(path, text, mode))
}

// install runs the script of a small bundle, and returns what it prints. The
// bundle's program only prints how it was called.
func install(t *testing.T, prefix string, args ...string) (string, error) {
	t.Helper()
	bundle := t.TempDir()
	place(t, "install", filepath.Join(bundle, "install"), 0o755)
	place(t, "testdata/program", filepath.Join(bundle, "bin/fixpoint"), 0o755)
	place(t, "mime.xml", filepath.Join(bundle, library, "new.mzn"), 0o644)
	place(t, "fixpoint.desktop", filepath.Join(bundle, entry), 0o644)
	cmd := exec.CommandContext(t.Context(), filepath.Join(bundle, "install"), args...)
	cmd.Env = append(os.Environ(), "PREFIX="+prefix, "DESTDIR=")
	out, err := cmd.CombinedOutput()
	return string(out), err
}

func TestInstallCopiesAndRemovesOnlyItsOwnFiles(t *testing.T) {
	prefix := filepath.Join(t.TempDir(), "my programs")
	place(t, "install", filepath.Join(prefix, "bin/other"), 0o755)
	out, err := install(t, prefix)
	require.NoError(t, err, out)
	program, err := exec.LookPath(filepath.Join(prefix, "bin/fixpoint"))
	require.NoError(t, err)

	out, err = install(t, prefix, "--remove")
	require.NoError(t, err, out)
	assert.NoFileExists(t, program)
	assert.FileExists(t, filepath.Join(prefix, "bin/other"))
}

func TestInstallTellsMiniZincAndLeavesNoOlderLibrary(t *testing.T) {
	prefix := filepath.Join(t.TempDir(), "my programs")
	place(t, "mime.xml", filepath.Join(prefix, library, "old.mzn"), 0o644)
	out, err := install(t, prefix)
	require.NoError(t, err, out)
	assert.Contains(t, out, "ran "+prefix+"/bin/fixpoint flatzinc --register\n")
	assert.FileExists(t, filepath.Join(prefix, library, "new.mzn"))
	assert.NoFileExists(t, filepath.Join(prefix, library, "old.mzn"))

	out, err = install(t, prefix, "--remove")
	require.NoError(t, err, out)
	assert.Contains(t, out, "ran "+prefix+"/bin/fixpoint flatzinc --unregister\n")
	assert.NoDirExists(t, filepath.Join(prefix, "share/minizinc"))
}

func TestTheDesktopEntryEscapesThePrefix(t *testing.T) {
	const launcher = `/bin/sh -c "exec \\"\\$0\\" \\"\\$@\\"" `
	for folder, want := range map[string]struct{ launcher, folder string }{
		"my programs": {"", "my programs"},
		"it's <#&;>":  {"", "it's <#&;>"},
		`"$a\n`:       {"", `\\"\\$a\\\\n`},
		"`a`":         {"", "\\\\`a\\\\`"},
		"100%f":       {launcher, "100%%f"},
		"a=b":         {launcher, "a=b"},
	} {
		parent := t.TempDir()
		out, err := install(t, filepath.Join(parent, folder))
		require.NoError(t, err, out)
		text, err := os.ReadFile(filepath.Join(parent, folder, entry))
		require.NoError(t, err)
		assert.Contains(t, string(text), "\nExec="+want.launcher+`"`+parent+"/"+want.folder+"/bin/fixpoint\" %f\n")
	}
	out, err := install(t, filepath.Join(t.TempDir(), "two\nlines"))
	require.Error(t, err)
	assert.Contains(t, out, "may not hold a line break")
}

func TestTheSetUpGoesOnWithoutMiniZinc(t *testing.T) {
	cmd := exec.CommandContext(t.Context(), "../scripts/need", "minizinc")
	cmd.Env = []string{"PATH=" + t.TempDir()}
	advice, err := cmd.CombinedOutput()
	require.NoError(t, err)
	assert.Contains(t, string(advice), "will be skipped")
}

func TestWithoutAptTheSetUpSaysWhatToInstall(t *testing.T) {
	uname, err := exec.LookPath("uname")
	require.NoError(t, err)
	bare := t.TempDir()
	require.NoError(t, os.Symlink(uname, filepath.Join(bare, "uname")))
	cmd := exec.CommandContext(t.Context(), "../scripts/need", "build")
	cmd.Env = []string{"PATH=" + bare}
	advice, err := cmd.CombinedOutput()
	require.Error(t, err)
	assert.Contains(t, string(advice), "Install ")
}
