// Command fixpoint-cli is Fixpoint without its window. It builds without cgo, as
// one static file, for servers and clusters that have no graphics libraries.
package main

import (
	"errors"
	"os"

	"fixpoint/app/cli"
)

func main() {
	noWindow := func(...string) error {
		return errors.New("this build has the commands only, and opens no window on any display; see `fixpoint-cli --help`")
	}
	os.Exit(cli.MainFiles(os.Args[1:], cli.Streams{In: os.Stdin, Out: os.Stdout, Err: os.Stderr}, noWindow))
}
