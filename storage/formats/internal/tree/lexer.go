package tree

import (
	"bufio"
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

// A lexer knows the tokens and comments that most languages share.
type lexer struct {
	r *bufio.Reader
	// line counts the line ends so far, from 1.
	line int32
	// bytes counts from the last puzzle.
	bytes int
	// err is why the input ended, unless it simply did.
	err error
}

func (l *lexer) peek() byte {
	next, err := l.r.Peek(1)
	if err != nil && !errors.Is(err, io.EOF) {
		l.err = err
	}
	if l.bytes > limit.Bytes {
		l.err = limit.ErrTooLarge
	}
	if err != nil || l.err != nil {
		return endMark
	}
	return max(next[0], 1) // a zero byte is not the end
}

func (l *lexer) take() byte {
	c := l.peek()
	if c == '\n' {
		l.line++
	}
	if c != endMark {
		_, _ = l.r.Discard(1) // it has been peeked at
		l.bytes++
	}
	if c == '\r' && l.peek() != '\n' {
		l.line++
		return '\n'
	}
	return c
}

func (l *lexer) accept(text string) bool {
	if l.peek() != text[0] {
		return false
	}
	if next, _ := l.r.Peek(len(text)); string(next) != text {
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
		case strings.IndexByte(punctuation, c) >= 0:
			return token{mark: c, touches: touches}, nil
		case c > ' ':
			if word := l.word(c); word != "" {
				return token{wordMark, word, touches}, nil
			}
		}
	}
}

func (l *lexer) word(first byte) string {
	word := append(make([]byte, 0, 16), first)
	for c := l.peek(); c > ' ' && (strings.IndexByte(punctuation+"\"'`#%/", c) < 0 || c == '+' && word[len(word)-1]|0x20 == 'e'); c = l.peek() {
		word = append(word, l.take())
	}
	if len(word) == 1 && first <= '~' {
		return string(word) // most of a grid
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
