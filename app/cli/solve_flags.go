package cli

import (
	"cmp"
	"errors"
	"fmt"
	"runtime"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"fixpoint/solver"
	"fixpoint/storage"
)

// maxThreads keeps a slip of the keyboard from filling the memory with lanes.
const maxThreads = 1024

// threadCount checks the value of --threads, where 0 stands for all cores.
func threadCount(flag int) (int, error) {
	if flag < 0 || flag > maxThreads {
		return 0, fmt.Errorf("--threads must be from 1 to %d, not %d", maxThreads, flag)
	}
	return cmp.Or(flag, runtime.GOMAXPROCS(0)), nil
}

// atOnce is how many puzzles or runs to work on side by side. Each takes memory,
// so there are no more than the cores can serve.
func atOnce(threads int) int { return min(threads, max(runtime.GOMAXPROCS(0), 2)) }

// maxRemembered ends --solutions all where solutions may come twice.
const maxRemembered = 1_000_000

// searchFlags say how to solve.
type searchFlags struct {
	strategy, solutions string
	settings            []string
	seed                uint64
	timeout             time.Duration
	maxWork, maxNodes   int64
	maxMoves            int64
	threads             int
}

func (f *searchFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&f.strategy, "strategy", "auto", "a preset or a saved strategy, by `NAME`")
	flags.StringArrayVar(&f.settings, "set", nil, "set an option of the strategy, as `KEY=VALUE`; may be repeated")
	flags.Uint64Var(&f.seed, "seed", 0, "the seed, which repeats a run on one thread (default one is drawn)")
	flags.DurationVar(&f.timeout, "timeout", 0, "the limit for each puzzle, such as 10s (default none)")
	flags.Int64Var(&f.maxWork, "max-work", 0, "a limit that ends a run at the same step on any machine (default none)")
	flags.Int64Var(&f.maxNodes, "max-nodes", 0, "a limit on the nodes of the search (default none)")
	flags.Int64Var(&f.maxMoves, "max-moves", 0, "a limit on the moves of local search (default none)")
	flags.IntVar(&f.threads, "threads", 0, "threads to use (default all cores)")
	flags.StringVar(&f.solutions, "solutions", "1", "how many solutions to find: `N`, or all")
	_ = cmd.RegisterFlagCompletionFunc("strategy", completeStrategy) // the flag exists
}

// config takes from a session, if there is one, what the flags leave unsaid.
func (f *searchFlags) config(cmd *cobra.Command, session *storage.Session) (c solver.Config, err error) {
	c = solver.Config{Seed: solver.NewSeed(), Timeout: f.timeout, MaxWork: f.maxWork, MaxNodes: f.maxNodes, MaxMoves: f.maxMoves}
	if f.timeout < 0 || f.maxWork < 0 || f.maxNodes < 0 || f.maxMoves < 0 {
		return c, errors.New("--timeout, --max-work, --max-nodes and --max-moves cannot be negative")
	}
	if c.Threads, err = threadCount(f.threads); err != nil {
		return c, err
	}
	if c.Solutions, err = parseSolutions(f.solutions); err != nil {
		return c, err
	}
	if c.Solutions == solver.All {
		c.MaxRemembered = maxRemembered
	}
	given := cmd.Flags().Changed
	if given("seed") {
		c.Seed = f.seed
	} else if session != nil && session.Seed != nil {
		c.Seed = *session.Seed
	}
	if session != nil && !given("timeout") {
		c.Timeout = session.Timeout
	}
	if session != nil && !given("strategy") {
		c.Strategy, err = applySettings(session.Strategy, f.settings)
	} else {
		c.Strategy, err = resolveStrategy(f.strategy, f.settings)
	}
	return c, err
}

func parseSolutions(text string) (int, error) {
	if text == "all" {
		return solver.All, nil
	}
	count, err := strconv.Atoi(text)
	if err != nil || count < 1 {
		return 0, fmt.Errorf("--solutions is a number from 1 up, or all, not %q", text)
	}
	return count, nil
}

// warnOfIdleSettings points out a --set that the composition never looks at.
func (f *searchFlags) warnOfIdleSettings(cmd *cobra.Command, s solver.Strategy) {
	for _, setting := range f.settings {
		if option, _, _ := strings.Cut(setting, "="); !s.Uses(strings.TrimSpace(option)) {
			cmd.PrintErrf("fixpoint: warning: %s has no effect on this composition; see `fixpoint strategies %s`\n", option, s.Base())
		}
	}
}
