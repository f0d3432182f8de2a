package circuit_test

import (
	"fmt"
	"log"
	"os"

	"example.com/bignum/natural"
	"example.com/bignum/natural/circuit"
)

func Example() {
	c, err := circuit.Multiplier(8, 8, circuit.Design{Reduction: circuit.Dadda, Adder: circuit.Sklansky})
	if err != nil {
		log.Fatal(err)
	}
	p, err := c.Run(natural.New(182), natural.New(217))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(p)
	fmt.Println(c.Cost())
	for _, share := range c.Stages() {
		fmt.Printf("%v: %d gates\n", share.Stage, share.Gates.Total())
	}
	// Output:
	// 39494
	// 356 gates (192 AND, 60 OR, 104 XOR, 0 NOT), depth 21
	// products: 64 gates
	// reduction: 189 gates
	// final adder: 103 gates
}

func ExampleCounter() {
	counter := circuit.Counter{Design: circuit.Design{Reduction: circuit.Greedy, Adder: circuit.Skewed}}
	p, err := counter.Pow(natural.New(3), 100)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(p)
	fmt.Println(counter.Total())
	// Output:
	// 515377520732011331036461129765621272702107522001
	// 51686 gates (26270 AND, 8573 OR, 16843 XOR, 0 NOT), depth 138
}

func ExampleCircuit_WriteVerilog() {
	c, err := circuit.PopCount(2, false)
	if err != nil {
		log.Fatal(err)
	}
	if err := c.WriteVerilog(os.Stdout, "half_adder"); err != nil {
		log.Fatal(err)
	}
	// Output:
	// // 2 gates (1 AND, 0 OR, 1 XOR, 0 NOT), depth 1
	// module half_adder (
	//   input [1:0] x,
	//   output [1:0] count
	// );
	//   wire n3;
	//   wire n4;
	//   and (n3, x[0], x[1]);
	//   xor (n4, x[0], x[1]);
	//   assign count[0] = n4;
	//   assign count[1] = n3;
	// endmodule
}

func ExampleCircuit_Prove() {
	design, err := circuit.Named("smallest")
	if err != nil {
		log.Fatal(err)
	}
	c, err := circuit.SignedMultiplier(32, 16, design)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(c.Prove() == nil)
	fmt.Println(c.RunInt(natural.NewInt(-182), natural.NewInt(217)))
	// Output:
	// true
	// -39494 <nil>
}
