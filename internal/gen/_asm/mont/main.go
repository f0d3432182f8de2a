// Command mont generates the amd64 kernels of package mont.
package main

import b "github.com/mmcloughlin/avo/build"

func main() {
	b.ConstraintExpr("!purego")
	mulFixed()
	squareFixed()
	fourWords()
	addFixed()
	subFixed()
	reduceFixed()
	reduceStrip()
	mulDigits()
	sumDigits()
	b.Generate()
}
