package inspect

// An Outline stands for a domain where there are too many values to list them all.
type Outline struct {
	Min, Max int
	// Set has bit i for Min+i. It is 0 unless the domain has holes and fits in it.
	Set uint64
}
