package natural_test

import (
	"go/build"
	"math/big"
	"os"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// The page says up to which Go it is complete, and marks a row that needs a later
// Go than go.mod's. What a Go newer than the page adds is only logged, since a new
// release must not fail a user's tests.
func TestMigrationPageMapsEveryMethodOfBigInt(t *testing.T) {
	page, err := os.ReadFile("../docs/coming-from-math-big.md")
	require.NoError(t, err)
	_, section, _ := strings.Cut(string(page), "\n## Every method")
	section, _, _ = strings.Cut(section, "\n## ")

	release, name := regexp.MustCompile(`Go (1\.\d+)`), regexp.MustCompile("`(\\w+)`")
	installed := build.Default.ReleaseTags // this Go's and all before it, in order
	var mapped, methods []string
	for _, row := range regexp.MustCompile(`(?m)^\|([^|]+)\| .+ \|`).FindAllStringSubmatch(section, -1) {
		if since := release.FindStringSubmatch(row[1]); since != nil && !slices.Contains(installed, "go"+since[1]) {
			continue
		}
		for _, match := range name.FindAllStringSubmatch(row[1], -1) {
			mapped = append(mapped, match[1])
		}
	}
	for m := range reflect.TypeFor[*big.Int]().Methods() {
		methods = append(methods, m.Name)
	}
	require.Subset(t, methods, mapped)

	upTo := regexp.MustCompile(`up to Go (1\.\d+)`).FindStringSubmatch(section)
	require.NotNil(t, upTo)
	unmapped := slices.DeleteFunc(methods, func(m string) bool { return slices.Contains(mapped, m) })
	if slices.Contains(installed[:len(installed)-1], "go"+upTo[1]) {
		t.Log("methods that are newer than the page:", unmapped)
	} else {
		assert.Empty(t, unmapped)
	}
}
