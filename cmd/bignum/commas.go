package main

import "slices"

// checkCommas refuses a comma among the arguments of a call if it may have been meant to group digits.
// One that looks like that of 12,345 is accepted only if nothing else suggests so. spare says whether
// the function could do with fewer arguments.
func checkCommas(tokens []token, commas []int, spare bool) error {
	othersSpaced := slices.ContainsFunc(commas, func(at int) bool { return tokens[at+1].spaced })
	for _, at := range commas {
		before, comma, after := tokens[at-1], tokens[at], tokens[at+1]
		looksLikeGrouping := isGroup(before) && isGroup(after) && len(after.text) == 3 && !comma.spaced && !after.spaced
		if looksLikeGrouping && (spare || othersSpaced || after.text[0] == '0') {
			return mistakeAt(comma, "this comma could group digits or separate arguments: write 1_000, or put a space after it")
		}
	}
	return nil
}

func isGroup(t token) bool {
	return t.kind == number && len(t.text) <= 3 && prefixLength(t.text, isDigit) == len(t.text)
}
