package main

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
)

// A line is one line of input, or the error that ended the input.
type line struct {
	place string // such as "line 3"
	text  string
	err   error
}

// maxLineBytes holds the decimal digits of any number within defaultMaxBits.
var maxLineBytes = 1 << 29

// maxTypedBytes is where Linux silently cuts a line on a terminal.
const maxTypedBytes = 4095

// readLines sends the lines of r from a goroutine, since Ctrl-C cannot end a read.
func readLines(r io.Reader) <-chan line {
	lines := make(chan line)
	go func() {
		defer close(lines)
		scanner := bufio.NewScanner(r)
		scanner.Buffer(nil, maxLineBytes)
		scanner.Split(new(lineSplitter).split)
		number := 1
		for ; scanner.Scan() && scanner.Err() == nil; number++ { // a failed read may have cut a number short
			lines <- line{place: fmt.Sprint("line ", number), text: scanner.Text()}
		}
		err := scanner.Err()
		if errors.Is(err, bufio.ErrTooLong) {
			err = fmt.Errorf("a line must be shorter than %d bytes", maxLineBytes)
		}
		if err != nil {
			lines <- line{place: fmt.Sprint("line ", number), err: err}
		}
	}()
	return lines
}

// A lineSplitter ends a line at LF, CRLF or CR.
type lineSplitter struct {
	afterCR  bool
	searched int // so many bytes of the current line are known to have no end, which keeps a long line linear
}

func (s *lineSplitter) split(data []byte, atEOF bool) (advance int, text []byte, err error) {
	start := 0
	if s.afterCR && bytes.HasPrefix(data, []byte("\n")) {
		start = 1
	}
	from := max(start, s.searched)
	length := bytes.IndexAny(data[from:], "\r\n")
	end := from + length
	switch {
	case length >= 0:
		*s = lineSplitter{afterCR: data[end] == '\r'}
		return end + 1, data[start:end], nil
	case atEOF && start < len(data):
		*s = lineSplitter{}
		return len(data), data[start:], nil
	}
	s.searched = len(data)
	return 0, nil, nil
}

// argumentLines returns the lines of the arguments.
func argumentLines(args []string) <-chan line {
	var all []line
	for i, arg := range args {
		several := strings.ContainsAny(arg, "\r\n")
		for l := range readLines(strings.NewReader(arg)) {
			place := fmt.Sprint("argument ", i+1)
			if several {
				place += ", " + l.place
			}
			l.place = place
			all = append(all, l)
		}
	}
	lines := make(chan line, len(all))
	for _, l := range all {
		lines <- l
	}
	close(lines)
	return lines
}
