package minizinc

import (
	"bytes"
	_ "embed"
	"encoding/json"
	"fmt"
	"strings"
)

const (
	variablesFile = "fixpoint-variables.mzn"
	// maxDimensions is the most that MiniZinc has index_set functions for.
	maxDimensions = 6
)

//go:embed variables.mzn
var variablesPreamble string

// A declaration is a top-level variable or parameter, as --model-types-only gives it.
type declaration struct {
	name          string
	Type          string
	Dim           int
	Set, Optional bool
}

// declarations reads them in the model's order.
func declarations(stream []byte) (all []declaration) {
	_, object, _ := bytes.Cut(stream, []byte(`"vars":`))
	decoder := json.NewDecoder(bytes.NewReader(object))
	if opening, _ := decoder.Token(); opening != json.Delim('{') {
		return nil
	}
	for decoder.More() {
		key, err := decoder.Token()
		var d declaration
		if d.name, _ = key.(string); err != nil || decoder.Decode(&d) != nil {
			return nil
		}
		all = append(all, d)
	}
	return all
}

// variablesModel returns the items that, added to a model, make its FlatZinc name
// its variables.
func variablesModel(all []declaration) string {
	var text strings.Builder
	text.WriteString(variablesPreamble)
	for _, d := range all {
		if kind := d.kind(); kind != "" {
			text.WriteString(d.item(kind))
		}
	}
	return text.String()
}

// kind is as in the names of the predicates, or "" if there is none for it.
func (d declaration) kind() string {
	switch {
	case d.Type != "int" && d.Type != "bool", d.Set && (d.Optional || d.Type != "int"), d.Dim > maxDimensions:
		return ""
	case d.Set:
		return "set_" + d.Type
	case d.Optional:
		return "opt_" + d.Type
	}
	return d.Type
}

func (d declaration) item(kind string) string {
	name := "'" + d.name + "'"
	entries := "[" + name + "]"
	if d.Dim != 0 {
		entries = "array1d(" + name + ")"
	}
	var ends []string
	for i := range d.Dim {
		indexes := fmt.Sprintf("index_set_%dof%d(%s)", i+1, d.Dim, name)
		if d.Dim == 1 {
			indexes = "index_set(" + name + ")"
		}
		ends = append(ends, "min("+indexes+")", "max("+indexes+")")
	}
	label := strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(d.name)
	// The empty list has the type, and evaluates nothing: a parameter may be for output only.
	return fmt.Sprintf("constraint if not fixpoint_is_variable([%[1]s[1] | fixpoint_i in 1..0]) then true elseif length(%[1]s) = 0 then true\n"+
		"  else fixpoint_%[2]s_variable(\"%[3]s\", [%[4]s], %[1]s) endif;\n", entries, kind, label, strings.Join(ends, ", "))
}
