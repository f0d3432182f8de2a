// Package natural provides whole numbers of any size that behave like an int.
//
//	x := natural.New(2).Pow(100)
//	y := natural.MustParse("1_000_000_007")
//	q, r := x.DivMod(y)
//	fmt.Println(q, r)                 // 1267650591354675262013 976371285
//	fmt.Println(q.Mul(y).Add(r) == x) // true
//
// Start with [Natural], which is 0, 1, 2, …, or with [Int], which also has a sign. Both are
// immutable values: copy them, share them between goroutines, compare them with ==, and use them
// as map keys. The zero value is 0, and arithmetic allocates nothing while operands and results
// fit 128 bits.
//
// The sections below are an index by task. They mostly name the methods of Natural. Int has most
// of the same methods for arithmetic, bits, text and codecs.
//
// # Making and converting numbers
//
//   - From a Go integer: [New], [NewInt], and for any integer type [From] and [IntFrom].
//   - To a Go integer: [Natural.Uint64], [Natural.Int64], and for any integer type [To] and [IntTo].
//   - From a constant too long for Go: [MustParse], [MustParseInt].
//   - Between the two types: [Natural.Int], [Int.Natural], [Int.Abs].
//   - Floating point: [FromFloat64], [IntFromFloat64], [Natural.Float64].
//   - At random: [Random].
//
// # Arithmetic
//
//   - Compare: ==, [Natural.Cmp], [Natural.IsZero], [Int.Sign].
//   - Add: [Natural.Add], [Natural.Inc], [Sum].
//   - Subtract: [Natural.Sub] returns an Int.
//     [Natural.TrySub], [Natural.SaturatingSub] and [Natural.Dec] return a Natural.
//   - Multiply: [Natural.Mul], [Natural.Square], [Natural.MulAdd], [Natural.Pow], [Product].
//
// # Division and rounding
//
//   - Rounded down: [Natural.Div], [Natural.Mod], [Natural.DivMod].
//   - Signed, as Go's / and % do it: [Int.Quo], [Int.Rem], [Int.QuoRem].
//   - Signed, with a remainder that is never negative: [Int.Div], [Int.Mod], [Int.DivMod].
//   - Rounded up, to nearest or by another mode: [Natural.DivRound], [Int.DivModRound].
//   - x·y / d in one step: [Natural.MulDiv], [Natural.MulDivRound].
//   - Exact division: [Natural.DivExact], [Natural.RemoveFactor].
//   - Common divisors and multiples: [Natural.GCD], [Natural.ExtendedGCD], [Natural.LCM].
//
// # Bits
//
//   - Shift: [Natural.Lsh], [Natural.Rsh], [Natural.LowBits].
//   - Combine: [Natural.And], [Natural.Or], [Natural.Xor], [Natural.AndNot], [Int.Not].
//   - One bit: [Natural.Bit], [Natural.SetBit].
//   - Count: [Natural.BitLen], [Natural.OnesCount], [Natural.TrailingZeroBits].
//   - As a list of bits: [Natural.Bits], [Natural.Head], [Natural.Tail], [Cons].
//
// # Modular arithmetic
//
//   - One operation: [Natural.ModMul], [Natural.ModPow], [Natural.ModInverse], [Natural.ModSqrt].
//   - Many operations with the same modulus: [NewModulus] prepares a [Modulus].
//   - A fast loop: a [Residue] changes in place.
//   - Many powers: [Modulus.PowProduct], [Modulus.FixedBase].
//   - A number from its remainders: [CRT].
//   - Quadratic residues: [Jacobi], [Kronecker].
//
// # Primes
//
//   - Test: [Natural.ProbablyPrime].
//   - Search: [Natural.NextPrime], [Natural.PrevPrime].
//
// # Roots and logarithms
//
//   - Roots: [Natural.Sqrt], [Natural.SqrtRem], [Natural.Root], [Natural.RootRem].
//   - Recognise a power: [Natural.IsSquare], [Natural.PerfectPower].
//   - Logarithms: [Natural.Log], [Natural.Digits].
//
// # Sequences
//
//   - Products: [Factorial], [Multifactorial], [Primorial], [MulRange], [Binomial].
//   - Recurrences: [Fibonacci], [Lucas].
//
// # Text
//
//   - Parse: [Parse], [ParseBase], [ParseInt], [ParseIntBase]. A [ParseError] locates a mistake.
//   - Print: [Natural.String], [Natural.Text], [Natural.Append], and [Natural.Format] for package fmt.
//   - Files and streams: [Read], [ReadInt], [Natural.WriteText].
//
// # Bytes
//
//   - Big-endian: [FromBytes], [Natural.Bytes], and for a fixed width [Natural.FillBytes].
//   - Little-endian: [FromBytesLE], [Natural.BytesLE], [Natural.FillBytesLE].
//   - Two's complement: [IntFromSignedBytes], [Int.SignedBytes], [Int.FillSignedBytes].
//     Each has a little-endian form whose name ends in LE.
//   - 64-bit words: [FromWords], [Natural.Words], [Natural.Word].
//
// # Codecs and SQL
//
// Put a number in a named field of a struct, and the codec finds these methods. Do not embed the
// number, or the codec drops the other fields. A decoder that fails leaves its receiver unchanged.
//
//   - JSON: [Natural.MarshalJSON] writes a quoted string, and [Bare] and [BareInt] a bare number.
//     [Natural.UnmarshalJSON] reads both.
//   - SQL: [Natural.Value], [Natural.Scan].
//   - XML, flags and other text: [Natural.MarshalText], [Natural.UnmarshalText].
//   - Binary: [Natural.MarshalBinary], [Natural.GobEncode], [Natural.MarshalCBOR],
//     [Natural.MarshalBSONValue], [Natural.EncodeRLP].
//   - Logs: [Natural.LogValue].
//
// # Loops without allocation
//
// Each result longer than 128 bits is allocated. An [Accumulator] changes in place instead, and
// allocates nothing once it has grown: see [Accumulator.Add] and [Accumulator.AddMul], and read
// the result with [Accumulator.Int]. For modular arithmetic, use a [Residue].
//
// # Limits and cancellation
//
// A number has at most [MaxBits] bits, and a long operation uses all idle processors. A [Budget]
// sets lower limits on sizes, memory and goroutines, reports progress, and stops when a context
// ends. Use one for input that cannot be trusted, starting with [Budget.Parse] or [Budget.ParseJSON].
//
// # Working with math/big
//
// [FromBig], [IntFromBig], [Natural.Big] and [Int.Big] copy numbers from and to [math/big.Int].
// Code written for math/big can instead import [example.com/bignum/natural/big], which has
// math/big's API on this package's arithmetic. The methods Immutable and SetImmutable of
// [example.com/bignum/natural/big.Int] copy to and from this package's Int.
//
// # Errors
//
// Bad data gives zero and an error, or zero and false where only one thing can be wrong. A
// programmer's mistake panics, before anything large is allocated, with an error that [errors.Is]
// matches: [ErrDivisionByZero], [ErrTooLarge] for a result past [MaxBits], [ErrNegative] for a
// negative index, and [ErrArgument] for any other argument outside its range.
//
// # Secrets
//
// Nothing here runs in constant time, and scratch memory is not wiped. Do not
// use this package for secret keys.
package natural
