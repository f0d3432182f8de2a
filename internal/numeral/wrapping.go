package numeral

import "slices"

// A wrapping tells the lines of one long number from a list of numbers. Either a
// backslash continues every line, or they have the shape that wrapping gives:
// all but the last of one width, and the last no longer. The first may differ
// by its sign or prefix, which the wrapping may or may not have counted.
type wrapping struct {
	sign, prefix int // their widths

	started   bool   // the first line has ended
	backslash bool   // and a backslash ended it
	widths    [4]int // those at which the lines could have been wrapped; 0 once ruled out
	finished  string // why the last line that ended must be the number's last, if it must
}

// add takes the next line: its width without blanks, and whether a backslash ends
// it. If the line belongs to a second number, add says how that shows.
func (w *wrapping) add(width int, backslash bool) (evidence string) {
	switch {
	case !w.started:
		w.started, w.backslash = true, backslash
		w.widths = [...]int{width, width - w.sign, width - w.prefix, width - w.sign - w.prefix}
	case w.finished != "":
		return w.finished
	case w.backslash:
		if !backslash {
			w.finished = "no backslash continues the line before"
		}
	case backslash:
		return "no backslash continues the line before"
	case slices.Contains(w.widths[:], width):
		w.widths = [len(w.widths)]int{width}
	case width < w.widths[0]:
		w.finished = "the line before is too short to have been wrapped"
	default:
		return "this line is longer than the one before, so it was not wrapped"
	}
	return ""
}
