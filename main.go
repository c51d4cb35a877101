// Fixpoint sets up Sudokus of any size, solves them by any mix of propagation,
// splitting and local search, and shows the search converge.
package main

import (
	"os"

	"fyne.io/fyne/v2"
	fyneapp "fyne.io/fyne/v2/app"

	"fixpoint/app"
	"fixpoint/app/cli"
)

func main() {
	os.Exit(cli.MainFiles(os.Args[1:], cli.Streams{In: os.Stdin, Out: os.Stdout, Err: os.Stderr}, openWindow))
}

func openWindow(files ...string) error {
	if err := app.CheckDisplay(); err != nil {
		return err
	}
	metadata := app.Metadata()
	// An app that is made with an ID keeps Fyne's own preferences file, which we
	// have no use for, and logs an error on reading it as it quits.
	fyneapp.SetMetadata(fyne.AppMetadata{Name: metadata.Name, Migrations: metadata.Migrations})
	application := fyneapp.NewWithID("")
	fyneapp.SetMetadata(metadata)
	return app.RunFiles(application, files...)
}
