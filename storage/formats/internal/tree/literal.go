package tree

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"fixpoint/storage/formats/internal/charset"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/limit"
)

// IsJSON recognises an object, a list of objects or of long strings, and
// brackets that are nested too deeply to be a grid.
func IsJSON(head []byte) bool {
	inside := bytes.TrimLeft(head, "[ \t\r\n")
	if rest, ok := bytes.CutPrefix(inside, []byte("{")); ok {
		rest = bytes.TrimSpace(rest)
		return len(rest) == 0 || rest[0] == '"' || rest[0] == '}'
	}
	lists := bytes.Count(head[:len(head)-len(inside)], []byte("["))
	return lists > 2 || lists > 0 && len(head) > charset.HeadSize/2 && bytes.HasPrefix(inside, []byte(`"`))
}

// A Parser reads JSON, and the literals of JavaScript, Python, C, MiniZinc and
// their like. It knows no language's grammar: brackets of any kind make a group,
// a name before a colon or an equals sign is a key, and the rest are words.
type Parser struct {
	lexer
	sink Sink
	// held counts the values that have not gone to the sink, declined those that it
	// did not use, and values both those and the ones since the last puzzle.
	held, declined, values int
	// spare is for words, which are too many to allocate one by one.
	spare []Node
}

// NewParser returns a parser of a text that starts at a line.
func NewParser(r io.Reader, line int, sink Sink) *Parser {
	return &Parser{lexer: lexer{r: bufio.NewReader(r), line: int32(line)}, sink: sink}
}

// Line returns the line that the parser has reached.
func (p *Parser) Line() int { return int(p.line) }

// Next returns the values of the next line, with the lines that its brackets
// span, or io.EOF. After a [*entry.LineError] there may be more. With an error
// comes as much as was read.
func (p *Parser) Next() (*Node, error) {
	p.bytes, p.held, p.declined, p.values = 0, 0, 0, 0
	if p.peek() == endMark && p.err == nil {
		return nil, io.EOF
	}
	g := group{Node: &Node{Kind: List, Line: p.line}, closer: '\n'}
	return g.Node, p.fill(&g, 0)
}

// Literal returns the value that a whole text is, or nil.
func Literal(text string, line int) *Node {
	n, err := NewParser(strings.NewReader(text), line, nil).Next()
	if err != nil || len(n.Items) != 1 {
		return nil
	}
	return n.Items[0]
}

// A group is a node whose closing bracket is still to come.
type group struct {
	*Node
	closer byte
	// key awaits its value, and typed says that it came before a colon.
	key   string
	typed bool
	// last is the mark of the last token, line ends aside.
	last byte
	// rows counts the items that bars or semicolons have made rows of.
	rows int
	// joins says that a plus sign follows a string.
	joins bool
}

func (p *Parser) fill(g *group, depth int) error {
	if depth > limit.Depth {
		return limit.ErrTooDeep
	}
	for before := p.held; ; {
		line := p.line
		t, err := p.next()
		switch {
		case err != nil && p.err == nil && errors.Is(err, errOpenString):
			return p.damage(line, errOpenString)
		case err != nil:
			return err
		case t.mark == g.closer && (t.mark != '\n' || strings.IndexByte(`=+\`, g.last) < 0), t.mark == endMark && depth == 0:
			g.close()
			return nil
		case t.mark == endMark:
			return p.damage(g.Line, errors.New("a bracket is not closed"))
		case t.mark == '\n' && depth == 1 && g.closer == '}' && g.Line == line && p.peek() == '{' && g.Kind == Object:
			return p.damage(line, errors.New("the object is cut short")) // and the next is on its own line
		case t.mark == ']', t.mark == '}', t.mark == ')':
			p.skipLine()
			return p.damage(line, fmt.Errorf("%q closes nothing", t.mark))
		case t.mark == '[', t.mark == '{', t.mark == '(':
			err = p.open(g, t, depth)
		case t.mark == wordMark, t.mark == stringMark:
			err = p.scalar(g, t, line)
		case t.mark == ',' && g.closer == ']' && (g.last == ',' || g.last == endMark):
			err = p.add(g, &Node{Kind: String, Line: g.Line}) // a hole, as in [1,,3]
		default:
			g.punctuate(t.mark)
		}
		if t.mark != '\n' {
			g.last = t.mark
		}
		if err == nil && t.mark == ',' && p.sink != nil && p.held-before > pieceSize {
			err = p.handOver(g, before)
		}
		if err != nil {
			return err
		}
	}
}

func (p *Parser) damage(line int32, cause error) error {
	return entry.At(int(line), "", fmt.Errorf("the data is damaged: %w", cause))
}

func (p *Parser) skipLine() {
	for c := p.take(); c != '\n' && c != endMark; c = p.take() {
		continue
	}
}

func (p *Parser) handOver(g *group, before int) error {
	used, err := p.sink.handOver(g.Node)
	if used {
		g.rows, p.bytes, p.values = 0, 0, p.declined
	} else {
		p.declined += p.held - before
	}
	p.held = before
	return err
}

func (p *Parser) add(g *group, n *Node) error {
	if n.Key, g.key = g.key, ""; n.Key != "" {
		g.Kind = Object
	}
	g.Items = append(g.Items, n)
	if p.held, p.values = p.held+1, p.values+1; p.values > limit.Items {
		return limit.ErrTooMany
	}
	return nil
}

func (p *Parser) scalar(g *group, t token, line int32) error {
	joins := g.joins
	g.joins = false
	switch last := g.lastItem(); {
	case t.mark == wordMark && (t.text == "new" || t.text == "Some" || t.text == "Just"):
		return nil
	case t.mark == wordMark:
		return p.add(g, p.newWord(line, t.text))
	case last != nil && last.Kind == String && (joins || g.last == stringMark && g.closer != ']'):
		last.Text += "\n" + t.text // strings that a language joins
		if len(last.Text) > limit.LineBytes {
			return limit.ErrTooMany
		}
		return nil
	}
	return p.add(g, &Node{Kind: String, Line: line, Text: t.text})
}

func (p *Parser) newWord(line int32, text string) *Node {
	if len(p.spare) == 0 {
		p.spare = make([]Node, 32)
	}
	n := &p.spare[0]
	n.Line, n.Text, p.spare = line, text, p.spare[1:]
	return n
}

// open reads a group. After a name it is a subscript or a call, as in grid[9]
// or array([...]), and only the data among a call's arguments is kept.
func (p *Parser) open(g *group, t token, depth int) error {
	inner := group{Node: &Node{Kind: List, Line: p.line, Key: g.key}, closer: "]})"[strings.IndexByte("[{(", t.mark)]}
	last := g.lastItem()
	named := last != nil && last.Kind == Word && isName(last.Text) && g.key == "" && strings.IndexByte("w[", g.last) >= 0 && (t.touches || t.mark != '[')
	err := p.fill(&inner, depth+1)
	switch n := inner.Node; {
	case named && t.mark == '[' && len(n.Items) <= 2 && !slices.ContainsFunc(n.Items, (*Node).IsGroup):
		return err
	case named:
		g.Items, g.key = g.Items[:len(g.Items)-1], last.Key
		fallthrough
	case t.mark == '(' && len(n.Items) == 1:
		if data := slices.IndexFunc(n.Items, isData); t.mark == '(' && data >= 0 && !slices.ContainsFunc(n.Items[data+1:], isData) {
			inner.Node = n.Items[data]
		}
	case t.mark == '{' && n.Items == nil:
		n.Kind = Object
	}
	if full := p.add(g, inner.Node); err == nil {
		return full
	}
	return err
}

func isName(word string) bool { return word[0] >= 'A' && word != "_" || word[0] == '$' }

func isData(n *Node) bool {
	_, isNumber := n.Int()
	return n.Kind != Word || isNumber
}

func (g *group) lastItem() *Node {
	if len(g.Items) == g.rows {
		return nil
	}
	return g.Items[len(g.Items)-1]
}

func (g *group) punctuate(mark byte) {
	last := g.lastItem()
	switch {
	case mark == '+':
		g.joins = last != nil && last.Kind == String
	case (mark == ':' || mark == '=') && last != nil && !last.IsGroup() && g.key == "":
		g.Items = g.Items[:len(g.Items)-1]
		// In "grid: number[][] =" the first name is the key, and in "int: n =" the last.
		if g.key = last.Text; mark == '=' && g.typed && last.Key != "" && last.Key != "int" {
			g.key = last.Key
		}
		g.typed = mark == ':'
	case (mark == '|' || mark == ';') && g.closer == ']':
		g.endRow()
	case mark == ',', mark == ';':
		g.key = ""
	}
}

// endRow makes a row of the items since the last, as in [| 1, 2 | 3, 4 |]. The
// indexes that MiniZinc may write before them are dropped.
func (g *group) endRow() {
	if cells := slices.Clone(g.Items[g.rows:]); len(cells) > 0 {
		cells[0].Key = ""
		g.Items = append(g.Items[:g.rows], &Node{Kind: List, Line: cells[0].Line, Items: cells})
		g.rows++
	}
	g.key, g.Kind = "", List
}

func (g *group) close() {
	if g.rows > 0 {
		g.endRow()
	}
}
