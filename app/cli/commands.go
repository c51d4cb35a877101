package cli

import "github.com/spf13/cobra"

func commands() []*cobra.Command {
	return []*cobra.Command{
		newSolveCommand(),
		newCheckCommand(),
		newHintCommand(),
		newRateCommand(),
		newConvertCommand(),
		newGenerateCommand(),
		newCompareCommand(),
		newStrategiesCommand(),
		newFlatZincCommand(),
	}
}
