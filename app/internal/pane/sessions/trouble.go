package sessions

import (
	"cmp"
	"errors"
	"fmt"

	"fixpoint/app/internal/ui/notice"
	"fixpoint/internal/control"
	"fixpoint/storage"
)

// review tells the user what became of the latest writes.
func (k *Keeper) review() {
	k.rescue(func(name, copyName string) {
		k.notices.Post(notice.Notice{Topic: notice.General, Warning: true, Text: fmt.Sprintf(
			"Another window has changed “%s”. So that neither version is lost, yours is now “%s”.", name, copyName)})
		k.OnNamed()
	})
	switch err := k.failure(); {
	case err == nil:
		k.complaint = ""
		k.notices.Clear(notice.Saving)
	case err.Error() != k.complaint:
		k.complaint = err.Error()
		k.notices.Post(notice.Notice{
			Topic: notice.Saving, Warning: true, Verb: "Try again", Action: k.retry,
			Text: control.Sentence(k.complaint) + " Your work is kept in memory, and Export in the Session menu can write it elsewhere.",
		})
	}
	k.OnSaved()
}

func (k *Keeper) retry() {
	k.complaint = ""
	_ = k.Flush() // which posts the failure again
}

// rescue saves as a copy each session that another window has changed.
func (k *Keeper) rescue(copied func(name, copyName string)) {
	for name, unsaved := range k.saver.drafts() {
		if !errors.Is(unsaved.err, storage.ErrConflict) {
			continue
		}
		copyName, err := k.store.Create(unsaved.session)
		if err != nil {
			continue
		}
		k.saver.drop(name)
		if k.open.Name == name {
			k.open.Name = copyName
		}
		copied(name, copyName)
	}
}

func (k *Keeper) failure() error {
	drafts := k.saver.drafts()
	err := drafts[k.open.Name].err
	for _, unsaved := range drafts {
		err = cmp.Or(err, unsaved.err)
	}
	return err
}
