package siqs

import "example.com/bignum/internal/job"

const (
	// surplus relations give at least as many congruences, so all fail only once in 2^surplus times.
	surplus = 12
	// minSharedBits is the length from which more workers save time.
	minSharedBits = 96
	// familiesPerWorker in one loop make the wait at its end short beside the work.
	familiesPerWorker = 64
)

// A collection is what the workers share while they gather relations.
type collection struct {
	base  *factorBase
	leads *leads
	found *relations
	idle  chan *sieve // with room for one from each worker
}

func newCollection(j *job.Job, base *factorBase) *collection {
	return &collection{base, newLeads(base), newRelations(base), make(chan *sieve, j.Workers())}
}

// gatherMore sieves until there is a further surplus of relations. Each family is a task of its own,
// since a Job looks for free processors only between tasks.
func (c *collection) gatherMore(j *job.Job) {
	families := 1
	if c.base.n.BitLen() >= minSharedBits {
		families = familiesPerWorker * cap(c.idle)
	}
	c.found.wantMore(surplus)
	for !c.found.enough.Load() {
		j.For(families, func(j *job.Job, _ int) { c.sieveFamily(j) })
	}
}

func (c *collection) sieveFamily(j *job.Job) {
	if c.found.enough.Load() {
		return
	}
	var s *sieve
	select {
	case s = <-c.idle:
	default:
		s = newSieve(c.base)
	}
	s.startFamily(c.leads.next())
	for !c.found.enough.Load() && s.nextPolynomial() {
		j.Step(c.found.add(s.search()))
	}
	select {
	case c.idle <- s:
	default: // GOMAXPROCS has risen
	}
}
