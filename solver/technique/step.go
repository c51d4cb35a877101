package technique

// A Candidate is a value that a cell may have.
type Candidate struct {
	Cell  int `json:"cell"`
	Value int `json:"value"`
}

// A Link is one inference of a chain. An end with several candidates stands for
// "one of these".
type Link struct {
	From []Candidate `json:"from"`
	To   []Candidate `json:"to"`
	// Strong says that To is true if From is false. Otherwise To is false if From
	// is true.
	Strong bool `json:"strong"`
}

// A Step is one use of a technique.
type Step struct {
	Technique Name   `json:"technique"`
	Rating    Rating `json:"rating"`
	// Where says in a sentence where to look, and gives away neither the
	// technique nor the result. Cells are that place.
	Where string `json:"where"`
	Cells []int  `json:"cells"`
	// Text gives the argument and its result, in a sentence or two. Where that is
	// too little for the argument, Proof has a line for each of its inferences.
	Text  string   `json:"text"`
	Proof []string `json:"proof,omitempty"`
	// To place a value also strikes it from the cell's peers, and that is not
	// among the Eliminations.
	Placements   []Candidate `json:"placements"`
	Eliminations []Candidate `json:"eliminations"`
	// Support holds the candidates that make the pattern, and Extras those with
	// another part in it, such as fins, a second set or an assumption.
	Support []Candidate `json:"support,omitempty"`
	Extras  []Candidate `json:"extras,omitempty"`
	Links   []Link      `json:"links,omitempty"`
}
