package cli

import (
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"fixpoint/app/internal/headless/minizinc"
)

// registration returns the folder that was asked for, and this program's path.
func registration(args []string) (folder, program string, err error) {
	if len(args) > 0 {
		folder = args[0]
	} else if folder, err = minizinc.UserFolder(); err != nil {
		return "", "", fmt.Errorf("give a DIR, since %w", err)
	}
	program, err = os.Executable()
	return folder, program, err
}

func register(cmd *cobra.Command, args []string) error {
	folder, program, err := registration(args)
	if err != nil {
		return err
	}
	if err := minizinc.Register(folder, program); err != nil {
		return fmt.Errorf("cannot register in %s: %w", folder, withoutPath(err))
	}
	advice := ""
	if len(args) > 0 {
		advice = " If MiniZinc does not look there, add that folder to MZN_SOLVER_PATH."
	}
	_, err = fmt.Fprintf(cmd.OutOrStdout(), "Registered Fixpoint as a MiniZinc solver in %s.%s\n", folder, advice)
	return err
}

func unregister(cmd *cobra.Command, args []string) error {
	folder, program, err := registration(args)
	if err != nil {
		return err
	}
	removed, err := minizinc.Unregister(folder, program)
	switch {
	case err != nil:
		return fmt.Errorf("cannot unregister in %s: %w", folder, withoutPath(err))
	case removed:
		_, err = fmt.Fprintf(cmd.OutOrStdout(), "Removed Fixpoint from MiniZinc's solvers in %s.\n", folder)
	default:
		_, err = fmt.Fprintf(cmd.OutOrStdout(), "This copy of Fixpoint is not registered in %s.\n", folder)
	}
	return err
}
