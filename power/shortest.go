package power

import "math/bits"

// shortestSteps returns a shortest addition chain for target ≥ 1, by trying each
// length in turn. It tries only star chains, in which every step uses the latest
// element: below 12,509 one of them is always shortest.
func shortestSteps(target int) []Step {
	for length := bits.Len(uint(target)) - 1; ; length++ {
		s := search{target: target, elements: make([]int, length+1), steps: make([]Step, length)}
		s.elements[0] = 1
		if s.extend(0) {
			return s.steps
		}
	}
}

// search looks for a star chain that reaches target in exactly len(steps) steps.
type search struct {
	target   int
	elements []int
	steps    []Step
}

// extend reports whether the chain, filled up to position last, can be finished.
func (s *search) extend(last int) bool {
	if last == len(s.steps) {
		return s.elements[last] == s.target
	}
	after := len(s.steps) - last - 1 // steps left after this one
	for i := last; i >= 0; i-- {
		next := s.elements[last] + s.elements[i]
		if next > s.target {
			continue
		}
		// Doubling grows fastest, and the candidates only get smaller.
		if next<<after < s.target {
			return false
		}
		// If doubling all the way overshoots, some step must add a smaller element.
		// At best it is the next step, and adds the present latest.
		if next<<after > s.target && (next+s.elements[last])<<(after-1) < s.target {
			continue
		}
		s.elements[last+1], s.steps[last] = next, Step{last, i}
		if s.extend(last + 1) {
			return true
		}
	}
	return false
}
