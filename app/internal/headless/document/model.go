package document

import "fixpoint/storage"

// EditSource returns an edit of the user's model. What was compiled from the old
// text goes with it, and so does its solution.
func EditSource(change func(*storage.Source)) Edit {
	return func(sheet storage.Sheet) storage.Sheet {
		source := sheet.Model.Uncompiled()
		source.Data = append([]storage.File(nil), source.Data...)
		if change(&source); !source.Equal(sheet.Model.Uncompiled()) {
			sheet.Model, sheet.Solution = &storage.Model{Source: source}, nil
		}
		return sheet
	}
}

// Adopt gives a model that has just been compiled or read to every sheet with its
// text. The other sheets keep only their texts, so that a long history is small.
func (d *Document) Adopt(model *storage.Model) {
	before, adopted := d.Sheet(), storage.Sheet{Problem: string(model.Language), Model: model}
	for i, sheet := range d.history {
		switch {
		case sheet.SameProblem(adopted):
			d.history[i].Model = model
		// Unless model was compiled just now, there may be no MiniZinc to make FlatZinc again.
		case sheet.Problem == adopted.Problem && (sheet.Model.Flat == "" || before.Model != model):
			d.history[i].Model = &storage.Model{Source: sheet.Model.Uncompiled()}
		}
	}
	if d.Sheet().Model != before.Model {
		d.announce(Change{Before: before, After: d.Sheet(), Amended: true})
	}
}
