package syntax

// A Type is what a predicate takes as one argument.
type Type uint8

// The types. All but IntSet and IndexSets are made of three flags.
const (
	Int  Type = 0
	Bool Type = 1

	variable Type = 2
	array    Type = 4

	VarInt   = variable | Int
	VarBool  = variable | Bool
	Ints     = array | Int
	Bools    = array | Bool
	VarInts  = array | VarInt
	VarBools = array | VarBool

	IntSet Type = 8
	// IndexSets may only come last, and is not written. It holds the two ends of
	// each index set of the last array among the arguments.
	IndexSets Type = 16
)

func (t Type) String() string {
	name := "int"
	if t&Bool != 0 {
		name = "bool"
	} else if t&IntSet != 0 {
		name = "set of int"
	}
	if t&variable != 0 {
		name = "var " + name
	}
	if t&array != 0 {
		name = "array of " + name
	}
	return name
}

// A Signature is one form of a predicate.
type Signature struct {
	ID     uint16
	Params []Type
	// Validate, unless nil, says what is wrong with arguments of the right types.
	Validate func(Args) error
}

// arity is the number of arguments that are written.
func (s Signature) arity() int {
	if n := len(s.Params); s.Params[n-1] == IndexSets {
		return n - 1
	}
	return len(s.Params)
}

// Signatures gives the forms of each predicate, which differ in their number of
// arguments. It must have int_eq and set_in, which declarations can imply.
type Signatures map[string][]Signature
