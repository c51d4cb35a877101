// Package pattern finds the techniques that have a fixed shape: singles,
// intersections, subsets, fish, wings, and those that rest on uniqueness.
package pattern

import (
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// Forms lists them. Of two with the same rating, the earlier is tried first.
var Forms = []board.Form{
	form("hidden single", technique.HiddenSingle, 1.0, hiddenSingles{}),
	intersectionForm("direct pointing", intersections{name: technique.Pointing, rating: 1.7, direct: true}),
	intersectionForm("direct claiming", intersections{name: technique.Claiming, rating: 1.9, direct: true}),
	hiddenForm("direct hidden pair", hiddenSubsets{name: technique.HiddenPair, rating: 2.0, size: 2, direct: true}),
	form("naked single", technique.NakedSingle, 2.3, nakedSingles{}),
	hiddenForm("direct hidden triple", hiddenSubsets{name: technique.HiddenTriple, rating: 2.5, size: 3, direct: true}),
	intersectionForm("pointing", intersections{name: technique.Pointing, rating: 2.6}),
	intersectionForm("claiming", intersections{name: technique.Claiming, rating: 2.8}),
	form("generalised pointing", technique.Pointing, commonPeerRating, commonPeers{technique.Pointing}),
	form("generalised claiming", technique.Claiming, commonPeerRating, commonPeers{technique.Claiming}),
	nakedForm("naked pair", nakedSubsets{name: technique.NakedPair, rating: 3.0, size: 2}),
	fishForm("X-Wing", basicFish{name: technique.XWing, rating: 3.2, size: 2}),
	hiddenForm("hidden pair", hiddenSubsets{name: technique.HiddenPair, rating: 3.4, size: 2}),
	nakedForm("naked triple", nakedSubsets{name: technique.NakedTriple, rating: 3.6, size: 3}),
	fishForm("swordfish", basicFish{name: technique.Swordfish, rating: 3.8, size: 3}),
	hiddenForm("hidden triple", hiddenSubsets{name: technique.HiddenTriple, rating: 4.0, size: 3}),
	form("turbot fish", technique.TurbotFish, 4.0, turbotFish{name: technique.TurbotFish}),
	wingForm("XY-Wing", pivotWings{name: technique.XYWing, rating: 4.2, size: 2}),
	finnedForm("finned X-Wing", finnedFish{rating: groupedTurbotRating, size: 2}),
	form("empty rectangle", technique.EmptyRectangle, groupedTurbotRating, turbotFish{name: technique.EmptyRectangle, grouped: true}),
	form("grouped turbot fish", technique.TurbotFish, groupedTurbotRating, turbotFish{name: technique.TurbotFish, grouped: true}),
	wingForm("XYZ-Wing", pivotWings{name: technique.XYZWing, rating: 4.4, size: 3}),
	form("unique rectangle", technique.UniqueRectangle, loopRating(4), uniqueLoops{name: technique.UniqueRectangle, least: 4, most: 4}),
	form("unique loop", technique.UniqueLoop, loopRating(6), uniqueLoops{name: technique.UniqueLoop, least: 6, most: 18}),
	nakedForm("naked quad", nakedSubsets{name: technique.NakedQuad, rating: 5.0, size: 4}),
	fishForm("jellyfish", basicFish{name: technique.Jellyfish, rating: 5.2, size: 4}),
	hiddenForm("hidden quad", hiddenSubsets{name: technique.HiddenQuad, rating: 5.4, size: 4}),
	form("bivalue universal grave", technique.BUG, graveRating, graves{}),
	finnedForm("chained finned swordfish", finnedFish{rating: 5.7, size: 3, chained: true}),
	// It comes just before the chains of its rating, which would take its steps.
	form("W-Wing", technique.WWing, wWingRating.Plus(-1), wWings{}),
	finnedForm("finned swordfish", finnedFish{rating: 7.6, size: 3}),
	finnedForm("finned jellyfish", finnedFish{rating: 7.7, size: 4}),
}

// form returns one whose finders are copies of a prototype.
func form[F any, P interface {
	*F
	board.Finder
}](title string, name technique.Name, least technique.Rating, prototype F) board.Form {
	return board.Form{Name: title, Technique: name, Least: least, New: func() board.Finder { return P(new(prototype)) }}
}

func intersectionForm(title string, f intersections) board.Form {
	return form(title, f.name, f.rating, f)
}
func nakedForm(title string, f nakedSubsets) board.Form   { return form(title, f.name, f.rating, f) }
func hiddenForm(title string, f hiddenSubsets) board.Form { return form(title, f.name, f.rating, f) }
func wingForm(title string, f pivotWings) board.Form      { return form(title, f.name, f.rating, f) }
func fishForm(title string, f basicFish) board.Form       { return onLines(form(title, f.name, f.rating, f)) }

func finnedForm(title string, f finnedFish) board.Form {
	return onLines(form(title, technique.FinnedFish, f.rating, f))
}

func onLines(f board.Form) board.Form {
	f.Applies = hasLines
	return f
}
