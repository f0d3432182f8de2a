package proof

import (
	"iter"
	"slices"

	"example.com/bignum/natural"
)

// A Word is a number, lowest bit first. If it is signed its top bit has a
// negative weight.
type Word struct {
	Bits   []Literal
	Signed bool
}

// One returns the word that is always 1.
func One() Word { return Word{Bits: []Literal{True}} }

func powerOfTwo(n int) natural.Int { return natural.NewInt(1).Lsh(uint(n)) }

// weights yields each bit with its weight times scale.
func (w Word) weights(scale natural.Int) iter.Seq2[Literal, natural.Int] {
	return func(yield func(Literal, natural.Int) bool) {
		for i, bit := range w.Bits {
			weight := scale.Lsh(uint(i))
			if w.Signed && i == len(w.Bits)-1 {
				weight = weight.Neg()
			}
			if !yield(bit, weight) {
				return
			}
		}
	}
}

// bounds returns the least and the most that a word of w's type can hold.
func (w Word) bounds() (least, most natural.Int) {
	if w.Signed && len(w.Bits) > 0 {
		half := powerOfTwo(len(w.Bits) - 1)
		return half.Neg(), half.Dec()
	}
	return natural.Int{}, powerOfTwo(len(w.Bits)).Dec()
}

// A Product is Scale·X·Y.
type Product struct {
	Scale natural.Int
	X, Y  Word
}

func (p Product) bounds() (least, most natural.Int) {
	a, b := p.X.bounds()
	c, d := p.Y.bounds()
	a, b = a.Mul(p.Scale), b.Mul(p.Scale)
	corners := []natural.Int{a.Mul(c), a.Mul(d), b.Mul(c), b.Mul(d)}
	return slices.MinFunc(corners, natural.Int.Cmp), slices.MaxFunc(corners, natural.Int.Cmp)
}

// A Claim says that on every input a word equals the offset plus the products.
type Claim struct {
	Word     Word
	Offset   natural.Int
	Products []Product
}

// fits reports whether the word can hold every value of the other side. Then the
// sides differ by less than 2^width, and are equal if they are congruent.
func (c Claim) fits() bool {
	least, most := c.Offset, c.Offset
	for _, product := range c.Products {
		low, high := product.bounds()
		least, most = least.Add(low), most.Add(high)
	}
	floor, ceiling := c.Word.bounds()
	return floor.Cmp(least) <= 0 && most.Cmp(ceiling) <= 0
}

// A lemma is a claim that holds modulo 2^width, and exactly if it fits.
type lemma struct {
	Claim
	exact bool
	after node // the last node that existed when it was proved
}

// Learn proves that the claim holds modulo 2 to the word's width, and keeps it
// for later proofs. Call it before adding the gates that read the word.
func (p *Prover) Learn(c Claim) error {
	if err := p.rewrite(c); err != nil {
		return err
	}
	p.lemmas = append(p.lemmas, lemma{c, c.fits(), node(len(p.gates) - 1)})
	return nil
}

// Prove returns nil only if the claim holds exactly.
func (p *Prover) Prove(c Claim) error {
	if !c.fits() {
		return ErrNotShown
	}
	return p.rewrite(c)
}
