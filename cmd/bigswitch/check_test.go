package main

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var (
	wantComment = regexp.MustCompile("// want `(.*)`")
	reportLine  = regexp.MustCompile(`(?m)^(?:\./)?(\S+\.go:\d+):\d+: (.*)$`)
)

// expectReports checks that the reports are those that the fixture's want comments ask for.
func (f *fixture) expectReports(output string) (count int) {
	wanted := map[string]string{}
	for name, contents := range f.files() {
		for i, line := range strings.Split(contents, "\n") {
			if match := wantComment.FindStringSubmatch(line); match != nil {
				wanted[fmt.Sprintf("%s:%d", name, i+1)] = match[1]
			}
		}
	}
	count = len(wanted)
	for _, match := range reportLine.FindAllStringSubmatch(output, -1) {
		place, message := filepath.ToSlash(match[1]), match[2]
		if assert.Contains(f, wanted, place, "unexpected report: %s", message) {
			assert.Regexp(f, wanted[place], message, place)
		}
		delete(wanted, place)
	}
	assert.Empty(f, wanted, "missing reports in:\n%s", output)
	return count
}

func TestChecksReportAloneAndUnderVet(t *testing.T) {
	tool := filepath.Join(t.TempDir(), "bigswitch")
	out, err := exec.Command("go", "build", "-o", tool, ".").CombinedOutput()
	require.NoError(t, err, "%s", out)

	eachFixture(t, "check", func(f *fixture) {
		f.completeModule()
		status, stderr := f.bigswitch("./...")
		count := f.expectReports(stderr)
		if count == 0 {
			assert.Empty(f, stderr)
			assert.Equal(f, statusOK, status)
		} else {
			assert.Equal(f, statusFound, status)
		}

		vetted, err := f.tryGo(nil, "vet", "-vettool="+tool, "./...")
		f.expectReports(vetted)
		assert.Equal(f, count > 0, err != nil, vetted)
	})
}
