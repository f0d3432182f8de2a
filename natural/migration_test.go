package natural_test

import (
	"math/big"
	"os"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestMigrationPageMapsEveryMethodOfBigInt(t *testing.T) {
	page, err := os.ReadFile("../docs/coming-from-math-big.md")
	require.NoError(t, err)
	_, section, _ := strings.Cut(string(page), "\n## Every method")
	section, _, _ = strings.Cut(section, "\n## ")

	var mapped, methods []string
	name := regexp.MustCompile("`(\\w+)`")
	for _, row := range regexp.MustCompile(`(?m)^\|([^|]+)\| .+ \|`).FindAllStringSubmatch(section, -1) {
		for _, match := range name.FindAllStringSubmatch(row[1], -1) {
			mapped = append(mapped, match[1])
		}
	}
	for m := range reflect.TypeFor[*big.Int]().Methods() {
		methods = append(methods, m.Name)
	}
	assert.ElementsMatch(t, methods, mapped)
}
