package problems

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
)

const (
	maxVertices = 1_000_000
	maxEdges    = 10_000_000
	maxLine     = 1 << 20
)

// ReadGraph reads a graph in the DIMACS format of .col files: a line "p edge N M",
// and then "e A B" for each edge, with the vertices numbered from 1. It passes over
// comments, the weights of vertices, and loops, which some published graphs have.
func ReadGraph(r io.Reader) (Graph, error) {
	var d dimacs
	lines, number := bufio.NewScanner(r), 0
	lines.Buffer(nil, maxLine)
	lines.Split(scanAnyLines)
	for lines.Scan() {
		number++
		if err := d.read(strings.Fields(strings.TrimPrefix(lines.Text(), "\uFEFF"))); err != nil {
			return Graph{}, fmt.Errorf("line %d: %w", number, err)
		}
	}
	switch err := lines.Err(); {
	case errors.Is(err, bufio.ErrTooLong):
		return Graph{}, fmt.Errorf("line %d: it is longer than the limit of %d MB", number+1, maxLine>>20)
	case err != nil:
		return Graph{}, err
	case d.Vertices == 0:
		return Graph{}, errors.New(`there is no line such as "p edge 5 7", with the numbers of vertices and edges`)
	case d.listed < d.announced && 2*d.listed != d.announced: // some files count an edge from both ends
		return Graph{}, fmt.Errorf("the file announces %d edges, but ends after %d", d.announced, d.listed)
	}
	return d.Graph, nil
}

// scanAnyLines is bufio.ScanLines, for which a lone carriage return ends a line too.
func scanAnyLines(data []byte, atEOF bool) (advance int, line []byte, err error) {
	if i := bytes.IndexAny(data, "\r\n"); i >= 0 && i+1 < len(data) && data[i] == '\r' && data[i+1] != '\n' {
		return i + 1, data[:i], nil
	}
	return bufio.ScanLines(data, atEOF)
}

// A dimacs is a graph being read.
type dimacs struct {
	Graph
	announced, listed int
}

func (d *dimacs) read(fields []string) error {
	if len(fields) == 0 || strings.ContainsAny(fields[0][:1], "cC#%") {
		return nil
	}
	switch strings.ToLower(fields[0]) {
	case "p":
		return d.readSizes(fields[1:])
	case "e":
		return d.readEdge(fields[1:])
	case "n", "d", "v", "x":
		return nil
	}
	return fmt.Errorf("a line starts with c, p or e, not with %.20q", fields[0])
}

func (d *dimacs) readSizes(fields []string) (err error) {
	switch {
	case d.Vertices > 0:
		return errors.New("it is a second p line, and a file holds one graph")
	case len(fields) != 3 || strings.EqualFold(fields[0], "cnf"):
		return errors.New(`want "p edge", and then the numbers of vertices and edges`)
	}
	if d.Vertices, err = parseCount(fields[1], "the number of vertices"); err != nil {
		return err
	}
	if d.announced, err = parseCount(fields[2], "the number of edges"); err != nil {
		return err
	}
	return within("the number of vertices", d.Vertices, 1, maxVertices)
}

// readEdge allows a weight after the two vertices.
func (d *dimacs) readEdge(fields []string) error {
	switch {
	case d.Vertices == 0:
		return errors.New("an edge comes before the p line")
	case len(fields) < 2:
		return errors.New("an edge needs two vertices")
	case d.listed == maxEdges:
		return fmt.Errorf("there are more than the limit of %d edges", maxEdges)
	}
	var edge [2]int
	for end := range edge {
		v, err := strconv.Atoi(fields[end])
		if err != nil || v < 1 || v > d.Vertices {
			return fmt.Errorf("a vertex is a number from 1 to %d, not %.20q", d.Vertices, fields[end])
		}
		edge[end] = v - 1
	}
	if d.listed++; edge[0] != edge[1] {
		d.Edges = append(d.Edges, edge)
	}
	return nil
}
