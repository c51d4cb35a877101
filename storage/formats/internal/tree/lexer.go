package tree

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"strings"

	"fixpoint/storage/formats/internal/charset"
	"fixpoint/storage/formats/internal/limit"
)

// A token is a word, a string or one mark of punctuation.
type token struct {
	// mark is the character itself, or one of the constants below.
	mark byte
	text string
	// touches says that no space comes before it.
	touches bool
}

const (
	endMark    = 0
	wordMark   = 'w'
	stringMark = '"'
)

const punctuation = "[]{}(),;:=|+\\\n"

var isPunctuation, endsWord = charset.NewSet(punctuation), charset.NewSet(punctuation + "\"'`#%/")

// A lexer knows the tokens and comments that most languages share.
type lexer struct {
	r *bufio.Reader
	// ahead is what is left of the seen bytes of r's buffer. Asking r for each
	// byte would double the time to read.
	ahead []byte
	seen  int
	// line counts the line ends so far, from 1.
	line int32
	// bytes counts from the last puzzle.
	bytes int
	// err is why the input ended, unless it simply did.
	err error
}

// refill reads on until count bytes are ahead, or the input ends.
func (l *lexer) refill(count int) {
	_, _ = l.r.Discard(l.seen - len(l.ahead)) // they are in its buffer
	if _, err := l.r.Peek(count); err != nil && !errors.Is(err, io.EOF) {
		l.err = err
	}
	if l.bytes > limit.Bytes {
		l.err = limit.ErrTooLarge
	}
	if l.ahead, _ = l.r.Peek(l.r.Buffered()); l.err != nil {
		l.ahead = nil
	}
	l.seen = len(l.ahead)
}

func (l *lexer) peek() byte {
	if len(l.ahead) == 0 {
		if l.refill(1); len(l.ahead) == 0 {
			return endMark
		}
	}
	return max(l.ahead[0], 1) // a zero byte is not the end
}

func (l *lexer) take() byte {
	c := l.peek()
	if c != endMark {
		l.ahead = l.ahead[1:]
		l.bytes++
	}
	if c == '\n' || c == '\r' && l.peek() != '\n' {
		l.line++
		return '\n'
	}
	return c
}

func (l *lexer) accept(text string) bool {
	if l.peek() != text[0] {
		return false
	}
	if len(l.ahead) < len(text) {
		l.refill(len(text))
	}
	if !bytes.HasPrefix(l.ahead, []byte(text)) {
		return false
	}
	for range text {
		l.take()
	}
	return true
}

func (l *lexer) next() (token, error) {
	for touches := true; ; touches = false {
		switch c := l.take(); {
		case c == endMark:
			return token{}, l.err
		case c == '#', c == '%', c == '/' && l.accept("/"):
			for next := l.peek(); next != '\n' && next != '\r' && next != endMark; next = l.peek() {
				l.take()
			}
		case c == '/' && l.accept("*"):
			for !l.accept("*/") && l.take() != endMark {
				continue
			}
		case c == '"', c == '\'', c == '`':
			text, err := l.quoted(c)
			return token{stringMark, text, touches}, err
		case c == '=' && l.accept(">"), c == '<' && l.accept("-"):
			return token{mark: '='}, nil
		case isPunctuation[c]:
			return token{mark: c, touches: touches}, nil
		case c > ' ':
			if word := l.word(c); word != "" {
				return token{wordMark, word, touches}, nil
			}
		}
	}
}

func (l *lexer) word(first byte) string {
	if c := l.peek(); first <= '~' && (c <= ' ' || endsWord[c] && c != '+') {
		return string([]byte{first}) // most of a grid
	}
	word := append(make([]byte, 0, 16), first)
	for c := l.peek(); c > ' ' && (!endsWord[c] || c == '+' && word[len(word)-1]|0x20 == 'e'); c = l.peek() {
		word = append(word, l.take())
	}
	return strings.TrimSpace(charset.Fold(charset.Repair(string(word))))
}

var errOpenString = errors.New("a string is not closed")

func (l *lexer) quoted(quote byte) (string, error) {
	closer, long := string(quote), quote == '`'
	if l.accept(closer + closer) {
		closer, long = closer+closer+closer, true
	}
	var text []byte
	for !l.accept(closer) {
		c := l.take()
		if c == endMark || c == '\n' && !long {
			return "", errors.Join(l.err, errOpenString)
		}
		if text = append(text, c); c == '\\' {
			text = append(text, l.take())
		}
	}
	return unescape(charset.Repair(string(text))), nil
}

var escapes = strings.NewReplacer(`\n`, "\n", `\r`, "\r", `\t`, "\t", `\\`, `\`, `\"`, `"`, `\'`, "'", "\\\n", "\n", "\\\r", "\n")

func unescape(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	var plain string
	if json.Unmarshal([]byte(`"`+text+`"`), &plain) == nil {
		return plain
	}
	return escapes.Replace(text)
}
