// Bench times Fixpoint, and any peers, on a folder of Sudoku instances, and
// prints a Markdown table. Each subfolder is a class. Every run is a whole
// process on one thread, and all solvers take each instance in turn, so that a
// change in the machine's load falls on them alike.
//
// If the subfolders hold MiniZinc models, each with its data, it tells which
// solver closes which.
package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"
)

type settings struct {
	program, folder, classes string
	peers                    []string
	success                  string
	runs                     int
	unique                   bool
	limit                    time.Duration
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := bench(ctx, os.Args[1:], os.Stdout)
	stop()
	if err != nil && !errors.Is(err, flag.ErrHelp) {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(2)
	}
}

func parse(args []string) (settings, error) {
	var s settings
	flags := flag.NewFlagSet("bench", flag.ContinueOnError)
	flags.StringVar(&s.program, "program", "bin/fixpoint", "the Fixpoint `binary`")
	flags.StringVar(&s.folder, "instances", "", "a `folder` of instances, or of one subfolder for each class")
	flags.StringVar(&s.classes, "classes", "", "the subfolders to run, with commas between (default all)")
	flags.IntVar(&s.runs, "runs", 10, "runs in each class, with seeds from 1; files are reused if there are fewer")
	flags.DurationVar(&s.limit, "limit", 10*time.Second, "the time allowed; an unsolved run counts as twice this")
	flags.StringVar(&s.success, "success", `find answer|s SATISFIABLE`, "a `regexp` that a peer prints when it has solved an instance")
	flags.BoolVar(&s.unique, "unique", false, "have Fixpoint prove that each puzzle of a file is unique, and not just solve it")
	flags.Func("peer", "a `command` in which {file}, {cnf}, {seed} and {seconds} are replaced, or which reads standard input; or for models, minizinc with its --solver; may be repeated", func(command string) error {
		if strings.TrimSpace(command) != "" {
			s.peers = append(s.peers, command)
		}
		return nil
	})
	switch err := flags.Parse(args); {
	case err != nil:
		return s, err
	case flags.NArg() > 0:
		return s, fmt.Errorf("unexpected %q: quote a peer's whole command", flags.Arg(0))
	case s.folder == "":
		return s, errors.New("name a folder of instances; fixpoint generate --keep makes them")
	case s.runs < 1 || s.limit <= 0:
		return s, errors.New("-runs and -limit must be above 0")
	}
	return s, nil
}

func bench(ctx context.Context, args []string, out io.Writer) error {
	s, err := parse(args)
	if err != nil {
		return err
	}
	success, err := regexp.Compile(s.success)
	if err != nil {
		return fmt.Errorf("-success: %w", err)
	}
	classes, err := findClasses(s.folder, s.classes)
	if err != nil {
		return err
	}
	if slices.ContainsFunc(classes, class.isModel) {
		return benchModels(ctx, s, slices.DeleteFunc(classes, func(c class) bool { return !c.isModel() }), out)
	}
	contenders := []contender{fixpoint(s.program)}
	if s.unique {
		contenders[0] = checker(s.program)
	}
	for _, command := range s.peers {
		contenders = append(contenders, peer(command, success))
	}
	t := newTable(out, contenders)
	for _, c := range classes {
		tallies := make([]tally, len(contenders))
		for run := range s.runs {
			for i, who := range contenders {
				o, err := who.attempt(ctx, c.files[run%len(c.files)], run+1, s.limit)
				if err != nil {
					return err
				}
				tallies[i].add(o)
			}
		}
		t.row(c.name, tallies)
	}
	t.sumUp()
	return nil
}

// A class is a folder of like instances.
type class struct {
	name  string
	files []string
}

// findClasses returns the named subfolders, or else every folder with files.
func findClasses(folder, names string) ([]class, error) {
	if names != "" {
		var classes []class
		for name := range strings.SplitSeq(names, ",") {
			found, err := findClasses(filepath.Join(folder, name), "")
			if err != nil {
				return nil, err
			}
			classes = append(classes, found...)
		}
		return classes, nil
	}
	var classes []class
	err := filepath.WalkDir(filepath.Clean(folder)+string(filepath.Separator), func(path string, entry os.DirEntry, err error) error {
		if err != nil || entry.IsDir() || strings.HasPrefix(entry.Name(), ".") {
			return err
		}
		name := filepath.Base(filepath.Dir(path))
		if len(classes) == 0 || classes[len(classes)-1].name != name {
			classes = append(classes, class{name: name})
		}
		classes[len(classes)-1].files = append(classes[len(classes)-1].files, path)
		return nil
	})
	if err == nil && classes == nil {
		err = fmt.Errorf("%s holds no instances", folder)
	}
	slices.SortStableFunc(classes, func(a, b class) int { return cmp.Compare(a.side(), b.side()) })
	return classes, err
}

// side is the number that a class's name begins with, so that 100-0 comes last.
func (c class) side() (side int) {
	_, _ = fmt.Sscanf(c.name, "%d", &side) // any other name counts as 0
	return side
}
