package logic_test

import (
	"fmt"
	"log"
	"os"

	"example.com/bignum/natural"
	"example.com/bignum/natural/logic"
)

func Example() {
	three := logic.Cons(logic.Cons(logic.List{}, 1), 1)
	sum, steps, err := logic.Machine{Trace: os.Stdout}.Plus(three, three)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(sum.Natural(), "in", steps.Total, "steps:", steps.ByRule)
	// Output:
	//         (Plus [[nil.1].1] [[nil.1].1])
	// Plus4 = [(Inc (Plus [nil.1] [nil.1])).0]
	// Plus4 = [(Inc [(Inc (Plus nil nil)).0]).0]
	// Plus5 = [(Inc [(Inc nil).0]).0]
	// Inc3  = [(Inc [[nil.1].0]).0]
	// Inc1  = [[[nil.1].1].0]
	// 6 in 5 steps: map[Inc1:1 Inc3:1 Plus4:2 Plus5:1]
}

func ExampleMultiply() {
	five, err := logic.FromNatural(natural.New(5))
	if err != nil {
		log.Fatal(err)
	}
	square, err := logic.Multiply(five, five)
	fmt.Println(square, square.Natural(), err)
	// Output: [[[[[nil.1].1].0].0].1] 25 <nil>
}
