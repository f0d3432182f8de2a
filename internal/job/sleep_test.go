package job

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
)

func TestASleeperKeepsItsPlaceAndWakesForNewLoops(t *testing.T) {
	withProcs(t, 8)
	var inner, after gauge
	helperStarted := make(chan struct{})
	run(t, 2, func(root *Job) {
		root.For(2, func(j *Job, _ int) {
			if j == root {
				<-helperStarted
				return
			}
			close(helperStarted)
			for root.own.sleeping.Load() == 0 {
				time.Sleep(patience)
			}
			for inner.most.Load() < 2 {
				j.For(8, func(*Job, int) { inner.hold() })
			}
		})
		root.For(30, func(*Job, int) { after.hold() })
	})
	assert.EqualValues(t, 2, inner.most.Load())
	assert.LessOrEqual(t, after.most.Load(), int32(2))
}
