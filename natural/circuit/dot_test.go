package circuit

import (
	"encoding/json"
	"fmt"
	"math"
	"math/cmplx"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func dot(t *testing.T, c *Circuit) string {
	t.Helper()
	var text strings.Builder
	require.NoError(t, c.WriteDOT(&text))
	return text.String()
}

func TestDOTHasEveryGateInItsStage(t *testing.T) {
	for _, synchronous := range []bool{false, true} {
		c := multiplier(t, 6, 5, Design{Products: Karatsuba, Reduction: Wallace, Synchronous: synchronous, Cutoff: minCutoff})
		text := dot(t, c)
		clusters := map[string]string{} // all those of a stage, by its name
		for _, cluster := range strings.Split(text, "subgraph cluster_stage")[1:] {
			clusters[strings.SplitN(cluster, `"`, 3)[1]] += cluster
		}
		require.Len(t, clusters, len(c.Stages()))
		for _, share := range c.Stages() {
			for label, want := range map[string]int64{
				"AND": share.Gates.And, "OR": share.Gates.Or, "XOR": share.Gates.Xor, "NOT": share.Gates.Not, "BUF": share.Gates.Buffer,
				"full adder": share.FullAdders, "half adder": share.HalfAdders,
			} {
				assert.EqualValues(t, want, strings.Count(clusters[share.Stage.String()], `label="`+label+`"`), "%s in %v", label, share.Stage)
			}
		}
		g := c.Cost().Gates
		assert.EqualValues(t, 2*g.Total()-g.Not-g.Buffer+11, strings.Count(text, "->"))
	}
}

func TestDOTOfAHugeCircuitHasNoLayout(t *testing.T) {
	if testing.Short() {
		t.Skip("writes megabytes")
	}
	c := multiplier(t, 160, 160, named(t, "smallest"))
	require.Greater(t, len(c.nodes), maxSchematicNodes)
	text, gates := dot(t, c), c.Cost().Gates
	assert.NotContains(t, text, "pos=")
	assert.EqualValues(t, gates.Total()+2*320, strings.Count(text, "label="))
	assert.EqualValues(t, 2*gates.Total()+320, strings.Count(text, "->"))
}

func TestGraphvizDrawsTheExport(t *testing.T) {
	needTools(t, "dot")
	adder, err := Sum(3, 3, Design{})
	require.NoError(t, err)
	zupan := named(t, "carry-shower")
	zupan.Synchronous = true
	circuits := map[string]*Circuit{
		"8 bits":      multiplier(t, 8, 8, named(t, "dadda")),
		"synchronous": multiplier(t, 3, 3, zupan),
		"signed":      signedMultiplier(t, 3, 3, named(t, "smallest")),
		"recursive":   multiplier(t, 6, 5, Design{Products: Karatsuba, Cutoff: minCutoff}),
		"one bit":     multiplier(t, 1, 3, Design{}),
		"sum":         adder,
		"popcount":    popCount(t, 11, true),
		"no gates":    popCount(t, 1, false),
	}
	for _, name := range Names() {
		circuits[name] = multiplier(t, 4, 4, named(t, name))
	}
	for name, c := range circuits {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			checkPicture(t, c)
		})
	}
}

func checkPicture(t *testing.T, c *Circuit) {
	p := drawPicture(t, c)
	t.Run("ports stand in order", func(t *testing.T) {
		p.checkPorts(t, c.Inputs())
		p.checkPorts(t, []Port{c.Output()})
	})
	t.Run("signals keep apart", p.checkSignalsKeepApart)
	t.Run("pins are distinct", p.checkPins)
	t.Run("wires follow the netlist", func(t *testing.T) { p.checkNetlist(t, c) })
	t.Run("dots mark the branches", p.checkBranches)
	t.Run("boxes hold their own", p.checkBoxes)
}

// clearance is the least distance, in points, at which two lines look like two.
const clearance = 4

// A picture is what Graphviz drew. Positions are complex numbers, in points.
type picture struct {
	Objects []figure // clusters and nodes
	Edges   []drawnWire
}

type figure struct {
	Name, Label, Shape string
	Pos, BB            string
	Width, Height      float64 `json:",string"` // in inches
	Nodes              []int   // of a cluster
	low, high          complex128
}

func (f figure) middle() complex128 { return (f.low + f.high) / 2 }

// meets reports whether f overlaps the rectangle with corners a and b, grown by margin.
func (f figure) meets(a, b complex128, margin float64) bool {
	return min(real(a), real(b))-margin < real(f.high) && max(real(a), real(b))+margin > real(f.low) &&
		min(imag(a), imag(b))-margin < imag(f.high) && max(imag(a), imag(b))+margin > imag(f.low)
}

type drawnWire struct {
	Tail, Head int
	Pos        string
	Draw       []struct{ Points [][2]float64 } `json:"_draw_"`
	strokes    []stroke
	tip        complex128
}

// A stroke is a straight piece of a wire.
type stroke struct{ from, to complex128 }

func (s stroke) distance(p complex128) float64 {
	along := min(max(real((p-s.from)/(s.to-s.from)), 0), 1)
	return cmplx.Abs(s.from + complex(along, 0)*(s.to-s.from) - p)
}

func drawPicture(t *testing.T, c *Circuit) picture {
	t.Helper()
	w := newWorkbench(t, dot(t, c))
	require.Empty(t, w.run(t, "dot", "-Tjson", "-o", "picture.json", "circuit.v"), "warnings")
	text, err := os.ReadFile(filepath.Join(string(w), "picture.json"))
	require.NoError(t, err)
	var p picture
	require.NoError(t, json.Unmarshal(text, &p))

	for i := range p.Objects {
		f := &p.Objects[i]
		var x, y, right, top float64
		if f.Pos != "" {
			_, err = fmt.Sscanf(f.Pos, "%g,%g", &x, &y)
			half := complex(36*f.Width, 36*f.Height)
			f.low, f.high = complex(x, y)-half, complex(x, y)+half
		} else if f.BB != "" {
			_, err = fmt.Sscanf(f.BB, "%g,%g,%g,%g", &x, &y, &right, &top)
			f.low, f.high = complex(x, y), complex(right, top)
		}
		require.NoError(t, err)
	}
	for i := range p.Edges {
		e := &p.Edges[i]
		var x, y float64
		_, err = fmt.Sscanf(e.Pos, "e,%g,%g", &x, &y)
		require.NoError(t, err)
		e.tip = complex(x, y)
		for _, operation := range e.Draw {
			for j := 0; j+3 < len(operation.Points); j += 3 {
				var curve [4]complex128
				for k := range curve {
					curve[k] = complex(operation.Points[j+k][0], operation.Points[j+k][1])
				}
				e.strokes = append(e.strokes, flatten(curve)...)
			}
		}
		require.NotEmpty(t, e.strokes)
	}
	return p
}

// flatten halves a Bézier curve until its pieces are straight.
func flatten(c [4]complex128) []stroke {
	if c[0] == c[3] {
		return nil
	}
	if chord := (stroke{c[0], c[3]}); max(chord.distance(c[1]), chord.distance(c[2])) < 0.5 {
		return []stroke{chord}
	}
	left, right := (c[0]+2*c[1]+c[2])/4, (c[1]+2*c[2]+c[3])/4
	middle := (left + right) / 2
	return append(flatten([4]complex128{c[0], (c[0] + c[1]) / 2, left, middle}), flatten([4]complex128{middle, right, (c[2] + c[3]) / 2, c[3]})...)
}

func (p picture) name(w drawnWire) string {
	return p.Objects[w.Tail].Name + " -> " + p.Objects[w.Head].Name
}

// bit returns the node of one bit of a port.
func (p picture) bit(t *testing.T, port string, i int) figure {
	t.Helper()
	label := fmt.Sprintf("%s[%d]", port, i)
	at := slices.IndexFunc(p.Objects, func(f figure) bool { return strings.TrimSuffix(f.Label, " = 0") == label })
	require.GreaterOrEqual(t, at, 0, label)
	return p.Objects[at]
}

func (p picture) checkPorts(t *testing.T, ports []Port) {
	var bits []figure
	for _, port := range ports {
		for i := range port.Width {
			bits = append(bits, p.bit(t, port.Name, i))
		}
	}
	for i, bit := range bits[1:] {
		require.InDelta(t, real(bits[0].middle()), real(bit.middle()), 0.5, "%s is out of line", bit.Label)
		require.Less(t, imag(bit.high), imag(bits[i].low), "%s is not below %s", bit.Label, bits[i].Label)
	}
}

// checkSignalsKeepApart lets two signals meet only where both go straight on,
// at a wide angle.
func (p picture) checkSignalsKeepApart(t *testing.T) {
	var along, touching []string
	for i, v := range p.Edges {
		for _, a := range v.strokes {
			box := figure{
				low:  complex(min(real(a.from), real(a.to)), min(imag(a.from), imag(a.to))),
				high: complex(max(real(a.from), real(a.to)), max(imag(a.from), imag(a.to))),
			}
			for _, w := range p.Edges[:i] {
				for _, b := range w.strokes {
					if v.Tail == w.Tail || !box.meets(b.from, b.to, clearance) {
						continue
					}
					near := min(a.distance(b.from), a.distance(b.to), b.distance(a.from), b.distance(a.to)) < clearance
					if math.Abs(math.Sin(cmplx.Phase((a.to-a.from)/(b.to-b.from)))) < 0.2 {
						if near || a.distance((b.from+b.to)/2) < clearance {
							along = append(along, p.name(v)+" and "+p.name(w))
						}
					} else if near {
						touching = append(touching, p.name(v)+" and "+p.name(w))
					}
				}
			}
		}
	}
	assert.Empty(t, along[:min(len(along), 5)], "run along one another")
	assert.Empty(t, touching[:min(len(touching), 5)], "touch at a bend or an end")
}

func (p picture) checkPins(t *testing.T) {
	for i, v := range p.Edges {
		for _, w := range p.Edges[:i] {
			if cmplx.Abs(v.tip-w.tip) < 2*clearance {
				require.Failf(t, "two wires arrive at one point", "%s and %s", p.name(v), p.name(w))
			}
		}
	}
}

// checkNetlist follows each wire from its driver to its load, past no other node.
func (p picture) checkNetlist(t *testing.T, c *Circuit) {
	var want, got []string
	for i, n := range c.nodes {
		for _, from := range [...]wire{n.x, n.y} {
			if from != 0 {
				want = append(want, fmt.Sprintf("n%d -> n%d", from, i))
			}
		}
	}
	for i, from := range c.results {
		if from != 0 {
			want = append(want, fmt.Sprintf("n%d -> %s", from, p.bit(t, c.output, i).Name))
		}
	}
	for _, w := range p.Edges {
		got = append(got, p.name(w))
		start, end := w.strokes[0].from, w.strokes[len(w.strokes)-1].to
		require.True(t, p.Objects[w.Tail].meets(start, start, 1), "%s misses its driver", p.name(w))
		require.True(t, p.Objects[w.Head].meets(w.tip, w.tip, 1) && cmplx.Abs(w.tip-end) < 2*clearance, "%s misses its load", p.name(w))
		for _, f := range p.Objects {
			if f.Pos != "" && f.Shape != "point" && slices.ContainsFunc(w.strokes, func(s stroke) bool { return f.meets(s.from, s.to, -1) }) {
				require.Failf(t, "a wire runs through a node", "%s through %s", p.name(w), f.Name)
			}
		}
	}
	slices.Sort(want)
	slices.Sort(got)
	assert.Equal(t, want, got)
}

// checkBranches wants a dot wherever a signal leaves a point in three
// directions or four, and nowhere else.
func (p picture) checkBranches(t *testing.T) {
	round := func(z complex128) complex128 { return complex(math.Round(real(z)), math.Round(imag(z))) }
	signals := map[int][]stroke{}
	for _, w := range p.Edges {
		signals[w.Tail] = append(signals[w.Tail], w.strokes...)
	}
	want, got := map[complex128]bool{}, map[complex128]bool{}
	for _, strokes := range signals {
		for _, corner := range strokes {
			directions := map[complex128]bool{}
			for _, s := range strokes {
				for _, end := range [...]complex128{s.from, s.to} {
					if way := end - corner.to; cmplx.Abs(way) > 0.5 && s.distance(corner.to) < 0.5 {
						directions[round(cmplx.Rect(1, cmplx.Phase(way)))] = true
					}
				}
			}
			if len(directions) > 2 {
				want[round(corner.to)] = true
			}
		}
	}
	for _, f := range p.Objects {
		if f.Shape == "point" {
			got[round(f.middle())] = true
		}
	}
	assert.Equal(t, want, got)
}

// checkBoxes wants each gate inside its own clusters, and clear of the other
// clusters and gates.
func (p picture) checkBoxes(t *testing.T) {
	for i, gate := range p.Objects {
		if gate.Pos == "" || gate.Shape == "point" {
			continue
		}
		for j, f := range p.Objects {
			if i != j && f.Shape != "point" && f.low != f.high && f.meets(gate.low, gate.high, 0) != slices.Contains(f.Nodes, i) {
				require.Failf(t, "misplaced", "%s and %s", gate.Name, f.Name)
			}
		}
	}
}
