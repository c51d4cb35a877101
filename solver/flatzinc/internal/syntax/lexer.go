package syntax

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"strconv"
	"unicode/utf8"
)

// A token is a kind of word, or else a character of punctuation.
type token byte

const (
	endOfFile token = iota
	identifier
	integer
	float
	quoted
	dots
	colons
)

func (t token) String() string {
	if t <= colons {
		return [...]string{"the end of the file", "a name", "an integer", "a float", "a string", `".."`, `"::"`}[t]
	}
	return strconv.Quote(string(rune(t)))
}

// A lexer holds one token at a time, and no more of the text than its buffer.
type lexer struct {
	ctx    context.Context //nolint:containedctx // it lives for one call of Parse
	source io.Reader
	buffer []byte
	unread []byte
	// size counts the bytes taken from source.
	size     int
	drained  bool
	nextLine int

	token token
	line  int
	// text is that of an identifier or a number.
	text []byte
	// value is that of an integer, saturated at ±Infinity.
	value int
}

// A bailout carries an error from any depth up to Parse.
type bailout struct{ err error }

func (l *lexer) fail(format string, args ...any) { l.failAt(l.line, format, args...) }

func (*lexer) failAt(line int, format string, args ...any) {
	panic(bailout{&Error{line, fmt.Errorf(format, args...)}})
}

// peek returns the byte that is some way ahead, or -1 past the end.
func (l *lexer) peek(ahead int) int {
	if ahead < len(l.unread) {
		return int(l.unread[ahead])
	}
	return l.refill(ahead)
}

func (l *lexer) refill(ahead int) int {
	for ahead >= len(l.unread) {
		if l.drained {
			return -1
		}
		if err := l.ctx.Err(); err != nil {
			panic(bailout{err})
		}
		kept := copy(l.buffer, l.unread)
		n, err := l.source.Read(l.buffer[kept:])
		if l.drained = errors.Is(err, io.EOF); err != nil && !l.drained {
			panic(bailout{err})
		}
		if l.unread, l.size = l.buffer[:kept+n], l.size+n; l.size > MaxBytes {
			l.fail("the file is larger than the limit of %d MiB", MaxBytes>>20)
		}
	}
	return int(l.unread[ahead])
}

// skip passes a byte that has been peeked at.
func (l *lexer) skip() {
	if l.unread[0] == '\n' || l.unread[0] == '\r' && l.peek(1) != '\n' {
		l.nextLine++
	}
	l.unread = l.unread[1:]
}

// take adds that byte to the token's text.
func (l *lexer) take() { l.text, l.unread = append(l.text, l.unread[0]), l.unread[1:] }

func (l *lexer) skipByteOrderMark() {
	switch l.peek(2); {
	case bytes.HasPrefix(l.unread, []byte("\xef\xbb\xbf")):
		l.unread = l.unread[3:]
	case bytes.HasPrefix(l.unread, []byte("\xff\xfe")), bytes.HasPrefix(l.unread, []byte("\xfe\xff")):
		l.fail("the file is in UTF-16: save it as UTF-8")
	}
}

func isDigit(c int) bool { return '0' <= c && c <= '9' }

// isLetter takes any byte beyond ASCII, as MiniZinc lets names have other alphabets.
func isLetter(c int) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' || c == '_' || c >= utf8.RuneSelf }

// next moves on to the next token.
func (l *lexer) next() {
	c := l.skipSpace()
	if c < 0 {
		l.token = endOfFile // on the line of the last token
		return
	}
	l.line, l.text = l.nextLine, l.text[:0]
	switch {
	case isLetter(c):
		l.token = identifier
		l.takeWord()
	case isDigit(c) || (c == '-' || c == '+') && (isDigit(l.peek(1)) || l.peek(1) == 'i'):
		l.number()
	case c == '"':
		l.token = quoted
		l.quotation(c)
	case c == '\'':
		l.token = identifier
		l.quotation(c)
	case c == '.' && l.peek(1) == '.':
		l.token, l.unread = dots, l.unread[2:]
	case c == ':' && l.peek(1) == ':':
		l.token, l.unread = colons, l.unread[2:]
	case c > ' ' && c <= '~':
		l.token, l.unread = token(c), l.unread[1:]
	default:
		l.fail("the byte 0x%02x does not belong in FlatZinc", c)
	}
}

// skipSpace passes space and comments, and returns the byte after them.
func (l *lexer) skipSpace() int {
	for {
		switch c := l.peek(0); {
		case c == ' ' || '\t' <= c && c <= '\r':
			l.skip()
		case c == '%':
			for ; c >= 0 && c != '\n' && c != '\r'; c = l.peek(0) {
				l.skip()
			}
		case c == '/' && l.peek(1) == '*':
			l.skipBlockComment()
		default:
			return c
		}
	}
}

func (l *lexer) skipBlockComment() {
	line := l.nextLine
	for l.unread = l.unread[2:]; l.peek(0) != '*' || l.peek(1) != '/'; l.skip() {
		if l.peek(0) < 0 {
			l.failAt(line, "the file ends inside a comment")
		}
	}
	l.unread = l.unread[2:]
}

func (l *lexer) takeWord() {
	for l.peek(0) >= 0 { // a word may go on in the next buffer
		n := 0
		for n < len(l.unread) && (isLetter(int(l.unread[n])) || isDigit(int(l.unread[n]))) {
			n++
		}
		if l.text, l.unread = append(l.text, l.unread[:n]...), l.unread[n:]; len(l.unread) > 0 {
			return
		}
	}
}

func (l *lexer) quotation(quote int) {
	l.take()
	for escaped := false; ; {
		c := l.peek(0)
		if c < 0 || c == '\n' {
			l.fail("a quotation is not closed")
		}
		if l.take(); c == quote && !escaped {
			return
		}
		escaped = c == '\\' && !escaped
	}
}

func (l *lexer) number() {
	sign := 1
	if l.peek(0) == '-' {
		sign = -1
	}
	l.take()
	l.takeWord()
	digits, base := bytes.TrimLeft(l.text, "+-"), 10
	if len(digits) > 2 && digits[0] == '0' {
		switch digits[1] {
		case 'x', 'X':
			digits, base = digits[2:], 16
		case 'o':
			digits, base = digits[2:], 8
		}
	}
	if l.peek(0) == '.' && l.peek(1) != '.' || base == 10 && bytes.ContainsAny(digits, "eE") {
		l.restOfFloat()
		return
	}
	size, err := strconv.ParseUint(string(digits), base, 64)
	if string(digits) == "infinity" {
		size = Infinity
	} else if errors.Is(err, strconv.ErrSyntax) {
		l.fail("%s is not a number", l.quote())
	}
	l.token, l.value = integer, sign*int(min(size, Infinity))
}

// restOfFloat passes a fraction and an exponent. No float's value is needed.
func (l *lexer) restOfFloat() {
	if l.token = float; l.peek(0) == '.' {
		l.take()
		l.takeWord()
	}
	if last, c := l.text[len(l.text)-1]|0x20, l.peek(0); (last == 'e' || last == 'p') && (c == '-' || c == '+') {
		l.take()
		l.takeWord()
	}
}

// quote shows the token in a message.
func (l *lexer) quote() string {
	if l.token == endOfFile || len(l.text) == 0 {
		return l.token.String()
	}
	return quote(string(l.text))
}

func quote(name string) string {
	const most = 60
	if len(name) > most {
		name = name[:most] + "…"
	}
	return strconv.Quote(name)
}

// is reports whether the token is a certain word.
func (l *lexer) is(word string) bool { return l.token == identifier && string(l.text) == word }

// accept passes the token if it is t.
func (l *lexer) accept(t token) bool {
	found := l.token == t
	if found {
		l.next()
	}
	return found
}

// acceptWord passes the token if it is a certain word.
func (l *lexer) acceptWord(word string) bool { return l.is(word) && l.accept(identifier) }

func (l *lexer) expect(t token) {
	if !l.accept(t) {
		l.unexpected(t.String())
	}
}

func (l *lexer) expectWord(word string) {
	if !l.acceptWord(word) {
		l.unexpected(strconv.Quote(word))
	}
}

func (l *lexer) unexpected(wanted string) {
	if l.token == endOfFile {
		l.fail("the file is cut short: %s should come next", wanted)
	}
	l.fail("expected %s, found %s", wanted, l.quote())
}

// list reads items with commas between them, and the token that closes them.
func (l *lexer) list(closing token, item func()) {
	for !l.accept(closing) {
		if item(); !l.accept(',') && l.token != closing {
			l.unexpected(`"," or ` + closing.String())
		}
	}
}
