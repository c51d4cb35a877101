package export

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"fixpoint/app/internal/headless/minizinc"
	"fixpoint/internal/flatoutput"
	"fixpoint/internal/words"
	"fixpoint/solver/flatzinc"
	"fixpoint/solver/problems"
	"fixpoint/storage"
)

// writeData writes a model's data, its solution, or one after the other.
func (j *job) writeData(w io.Writer, sheet storage.Sheet) error {
	var texts []string
	if j.Content != Solution {
		for _, file := range sheet.Model.Data {
			if minizinc.HasExtension(file.Name, ".json") {
				j.warn(fmt.Sprintf("%s is left out, as it is JSON", words.OnOneLine(file.Name)))
			} else if strings.TrimSpace(file.Text) != "" {
				texts = append(texts, file.Text)
			}
		}
	}
	if sheet.Solution != nil {
		a, err := newAnswer(sheet)
		if err != nil {
			return err
		}
		texts = append(texts, string(a.assignments(sheet.Model.Source)))
	}
	if texts == nil {
		return errors.New("there is no data to write, and no solution")
	}
	for i, text := range texts[:len(texts)-1] {
		texts[i] = terminated(text)
	}
	_, err := io.WriteString(w, strings.Join(texts, ""))
	return err
}

// terminated ends a data file's last item with the semicolon that it may leave out,
// so that another can follow.
func terminated(data string) string {
	code := strings.TrimSpace(minizinc.Code(data))
	if !strings.HasSuffix(data, "\n") {
		data += "\n"
	}
	if code != "" && !strings.HasSuffix(code, ";") {
		data += ";\n"
	}
	return data
}

// assignments writes a solution as MiniZinc data. What the model would not take as
// data is there all the same, in a comment.
func (a answer) assignments(source storage.Source) []byte {
	text := fmt.Appendf(nil, "%% %s\n", words.OnOneLine(a.title))
	if objective := a.objective(); objective != nil {
		text = fmt.Appendf(text, "%% objective: %d\n", *objective)
	}
	if source.Language == storage.Graph {
		return fmt.Appendf(text, "colour = [%s];\n", strings.Join(decimals(problems.Listing(a.problem, a.values)), ", "))
	}
	model := declarationsOf(source)
	for _, output := range a.outputs() {
		name, declared := output.Name, model.variables[output.Name]
		switch {
		case declared.noData || model.assigned[name] || strings.HasPrefix(name, "occurs("):
			name = "% " + name
		case !identifier.MatchString(name):
			name = "'" + name + "'"
		}
		text = fmt.Appendf(text, "%s = %s;\n", words.OnOneLine(name), model.expression(output, declared, a.values))
	}
	return text
}

// expression writes an output's value, in the terms of any enums that it is declared with.
func (m declarations) expression(output flatzinc.Output, declared variable, solution []int) string {
	values := make([]string, len(output.Vars))
	members, isEnum := m.members[declared.domain], m.enums[declared.domain]
	for i, v := range output.Vars {
		switch value := solution[v]; {
		case isEnum && 1 <= value && value <= len(members):
			values[i] = members[value-1]
		case isEnum:
			values[i] = fmt.Sprintf("to_enum(%s, %d)", declared.domain, value)
		default:
			values[i] = flatoutput.Value(output, value)
		}
	}
	if len(output.Indexes) == 0 {
		return values[0]
	}
	sets := make([]string, len(output.Indexes))
	for i, set := range output.Indexes {
		if sets[i] = fmt.Sprint(set.Min, "..", set.Max); len(declared.indexes) == len(sets) && m.enums[declared.indexes[i]] {
			sets[i] = declared.indexes[i]
		}
	}
	return fmt.Sprintf("array%dd(%s, [%s])", len(sets), strings.Join(sets, ", "), strings.Join(values, ", "))
}
