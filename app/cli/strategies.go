package cli

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"fixpoint/solver"
	"fixpoint/storage"
)

func newStrategiesCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "strategies [NAME]",
		Short: "List the strategies, or show one with its options",
		Args:  cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			strategies, unreadable := listStrategies(args)
			if unreadable != nil && len(args) == 1 {
				return unreadable
			}
			var text bytes.Buffer
			var err error
			switch {
			case asJSON:
				err = writeStrategiesJSON(&text, strategies)
			case len(args) == 1:
				describeStrategy(&text, strategies[0])
			default:
				err = tabulateStrategies(&text, strategies)
			}
			if err == nil {
				_, err = text.WriteTo(cmd.OutOrStdout())
			}
			return errors.Join(err, unreadable)
		},
		ValidArgsFunction: completeStrategy,
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print one JSON object a line")
	return cmd
}

func listStrategies(names []string) ([]solver.Strategy, error) {
	if len(names) == 0 {
		saved, err := savedStrategies()
		return append(solver.Presets(), saved...), err
	}
	s, err := resolveStrategy(names[0], nil)
	return []solver.Strategy{s}, err
}

// savedStrategies returns the compositions that were saved in the window.
func savedStrategies() ([]solver.Strategy, error) {
	if folder, err := storage.DefaultFolder(); err == nil {
		return storage.NewStore(folder).Strategies()
	}
	return nil, nil // with no home, nothing can have been saved
}

// resolveStrategy finds a preset or a saved strategy, and applies --set to it.
func resolveStrategy(name string, settings []string) (solver.Strategy, error) {
	s, unknown := solver.Preset(name)
	if unknown != nil {
		saved, err := savedStrategies()
		i := slices.IndexFunc(saved, func(s solver.Strategy) bool { return s.Name() == name })
		if i < 0 {
			return s, errors.Join(unknown, err)
		}
		s = saved[i]
	}
	return applySettings(s, settings)
}

// strategyNames takes a list that was split at its commas, and puts together
// again any saved name that has some.
func strategyNames(parts []string) (names []string) {
	saved, _ := savedStrategies() // resolveStrategy reports it
	for len(parts) > 0 {
		name := func(n int) string { return strings.TrimSpace(strings.Join(parts[:n], ",")) }
		n := len(parts)
		for n > 1 && !slices.ContainsFunc(saved, func(s solver.Strategy) bool { return s.Name() == name(n) }) {
			n--
		}
		names, parts = append(names, name(n)), parts[n:]
	}
	return names
}

func applySettings(s solver.Strategy, settings []string) (solver.Strategy, error) {
	for _, setting := range settings {
		option, value, found := strings.Cut(setting, "=")
		if !found {
			return s, fmt.Errorf("--set takes KEY=VALUE, not %q", setting)
		}
		var err error
		if s, err = s.With(strings.TrimSpace(option), value); err != nil {
			return s, err
		}
	}
	if err := s.Validate(); err != nil {
		return s, fmt.Errorf("this composition cannot run: %w", err)
	}
	return s, nil
}

func completeStrategy(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
	var names []string
	for _, s := range solver.Presets() {
		names = append(names, s.Name()+"\t"+s.About())
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}

func writeStrategiesJSON(w io.Writer, strategies []solver.Strategy) error {
	type row struct {
		Name     string            `json:"name"`
		Complete bool              `json:"complete"`
		About    string            `json:"about"`
		Options  map[string]string `json:"options"`
	}
	encoder := json.NewEncoder(w)
	for _, s := range strategies {
		r := row{s.Name(), s.Complete(), s.About(), map[string]string{}}
		for _, option := range solver.Options() {
			if s.Uses(option.Name) {
				r.Options[option.Name] = s.Get(option.Name)
			}
		}
		if err := encoder.Encode(r); err != nil {
			return err
		}
	}
	return nil
}

func tabulateStrategies(text *bytes.Buffer, strategies []solver.Strategy) error {
	table := tabwriter.NewWriter(text, 0, 0, 2, ' ', 0)
	for _, s := range strategies {
		_, _ = fmt.Fprintf(table, "%s\t%s\t%s\n", s.Name(), completeness(s), s.About())
	}
	if err := table.Flush(); err != nil {
		return err
	}
	text.WriteString("\nA complete strategy can prove that there is no solution, or no other.\n" +
		"`fixpoint strategies NAME` shows one as a composition, with its options.\n")
	return nil
}

func completeness(s solver.Strategy) string {
	if s.Complete() {
		return "complete"
	}
	return "incomplete"
}

func describeStrategy(text *bytes.Buffer, s solver.Strategy) {
	fmt.Fprintf(text, "%s (%s): %s\n\nChange an option with --set NAME=VALUE.\n", s.Name(), completeness(s), s.About())
	for _, option := range solver.Options() {
		if s.Uses(option.Name) {
			fmt.Fprintf(text, "\n%s = %s\n    %s\n    It is %s.\n", option.Name, cmp.Or(s.Get(option.Name), "none"), option.Help, option.Range())
		}
	}
}
