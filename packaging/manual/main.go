// Command manual writes the man pages and the shell completions into a share
// folder. Both come from the tree of commands, so neither can fall behind it.
package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/cobra/doc"

	"fixpoint/app/cli"
	"fixpoint/resources"
)

func main() {
	err := errors.New("usage: manual SHARE-FOLDER")
	if len(os.Args) == 2 {
		err = writeAll(os.Args[1])
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func writeAll(share string) error {
	root := cli.NewCommand(nil)
	root.DisableAutoGenTag = true
	root.InitDefaultVersionFlag()
	files := map[string]func(io.Writer) error{
		"bash-completion/completions/fixpoint":    func(w io.Writer) error { return root.GenBashCompletionV2(w, true) },
		"fish/vendor_completions.d/fixpoint.fish": func(w io.Writer) error { return root.GenFishCompletion(w, true) },
		"zsh/site-functions/_fixpoint":            root.GenZshCompletion,
	}
	root.Long += overview(root)
	for _, cmd := range append([]*cobra.Command{root}, root.Commands()...) {
		cmd.Long = tableLines.ReplaceAllString(cmd.Long, "\n```\n${0}\n```\n")
		files["man/man1/"+pageName(cmd)+".1"] = func(w io.Writer) error {
			return doc.GenMan(cmd, &doc.GenManHeader{Source: resources.Name + " " + resources.Release(), Manual: "Fixpoint Manual"}, w)
		}
	}
	for name, generate := range files {
		if err := write(filepath.Join(share, name), generate); err != nil {
			return err
		}
	}
	return nil
}

// tableLines are the indented lines of a description. Cobra reads that as Markdown,
// which would run them together.
var tableLines = regexp.MustCompile(`(?m)^  .*(\n  .*)*`)

func pageName(cmd *cobra.Command) string { return strings.ReplaceAll(cmd.CommandPath(), " ", "-") }

// overview is what the first page says of all the commands, in Markdown.
func overview(root *cobra.Command) string {
	text := "\n\n# COMMANDS\n"
	for _, cmd := range root.Commands() {
		text += fmt.Sprintf("**%s**(1)\n: %s.\n\n", pageName(cmd), cmd.Short)
	}
	return text + "# EXIT STATUS\n" +
		"0 if all went well, 1 if some puzzle or run did not get the answer that was asked for, and 2 for bad usage or input.\n\n" +
		"# ENVIRONMENT\n" +
		"**FIXPOINT_HOME**\n: The folder for sessions, settings and saved strategies, in place of ~/.config/fixpoint."
}

func write(path string, generate func(io.Writer) error) error {
	var text bytes.Buffer
	if err := errors.Join(generate(&text), os.MkdirAll(filepath.Dir(path), 0o755)); err != nil {
		return err
	}
	return os.WriteFile(path, text.Bytes(), 0o644)
}
