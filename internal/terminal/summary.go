package terminal

import "bytes"

// A Summary is a writer that keeps the two ends of a number, and counts its digits.
type Summary struct {
	Digits      int64
	First, Last []byte
}

func (s *Summary) Write(p []byte) (int, error) {
	const shown = 30
	s.Digits += int64(len(p) - bytes.Count(p, []byte(".")))
	s.First = append(s.First, p[:min(shown-len(s.First), len(p))]...)
	s.Last = append(s.Last, p[max(len(p)-shown, 0):]...)
	s.Last = s.Last[max(len(s.Last)-shown, 0):]
	return len(p), nil
}
