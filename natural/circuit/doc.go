// Package circuit answers "what would this arithmetic cost in gates, and how
// deep is it?" by building the circuit.
//
// [Multiplier], [SignedMultiplier], [Sum] and [PopCount] build a [Circuit], which
// can be counted ([Circuit.Cost], [Circuit.Stages]), simulated ([Circuit.Run],
// [Circuit.RunAll], [Circuit.RunInt]), watched ([Circuit.Rounds]), proved
// ([Circuit.Prove]) and exported ([Circuit.WriteVerilog], [Circuit.WriteAIGER],
// [Circuit.WriteBristol], [Circuit.WriteDOT]).
// A [Design] picks the partial products, the reduction and the final adder;
// [Named] has the usual combinations. A [Counter] totals the cost of a whole
// computation.
//
// Every gate counts as one unit of size and one of delay, and wires are free.
// The carry shower, the splitting tree and the synchronous option follow
// M. Zupan, "Parallel Multiplication of Two n-bit Integers and the Addition of
// n n-bit Integers in O(log₂(n)) Time" (2022).
package circuit
