//go:build !purego

package processor

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const fused = `VFMADD132PD VFMADD213PD VFMADD231PD VFMSUB132PD VFMSUB213PD VFMSUB231PD VFNMADD132PD VFNMADD213PD VFNMADD231PD`

// The instructions that need each set of features, from Intel's manual. One that is
// in neither table is an error, so a kernel cannot use a new one unnoticed.
var (
	// plainForms have general registers, or the 16 vector registers of AVX.
	plainForms = map[Features]string{
		0: `ADCQ ADDQ ANDQ CMOVQCC CMOVQCS CMOVQEQ CMOVQGT CMOVQLT CMPL CMPQ DECQ DIVQ IMUL3Q IMULQ INCQ JCC JCS JCXZQ JEQ
			JGE JGT JHI JLE JLT JMP JNE JNZ JZ LEAQ MOVB MOVL MOVQ MOVW NEGQ NOTQ ORL ORQ PREFETCHT0 RET SARQ SBBQ SETNE
			SHLQ SHRQ STC SUBQ TESTQ XORL XORQ`,
		POPCNT: `POPCNTQ`,
		LZCNT:  `LZCNTQ`,
		BMI1:   `TZCNTQ`,
		BMI2:   `BZHIQ MULXQ RORXQ SHLXQ SHRXQ`,
		ADX:    `ADCXQ ADOXQ`,
		AVX: `VADDPD VANDPD VCMPPD VEXTRACTF128 VINSERTF128 VLDMXCSR VMOVAPD VMOVDQU VMOVQ VMOVUPD VMULPD VPERM2F128 VROUNDPD VSHUFPD VSTMXCSR
			VSUBPD VUNPCKHPD VUNPCKLPD VZEROUPPER`,
		// Some of these have a form that AVX alone can run.
		AVX | AVX2: `VBROADCASTSD VINSERTI128 VPADDQ VPAND VPANDN VPBROADCASTQ VPERMD VPOR VPSLLQ VPSLLVQ VPSRLQ VPSRLVQ VPSUBQ
			VPUNPCKHQDQ VPUNPCKLQDQ VPXOR`,
		AVX | FMA: fused,
	}
	// extendedForms have an operand that only AVX-512 can encode.
	extendedForms = map[Features]string{
		AVX512: fused + ` KMOVW KORTESTW VADDPD VALIGNQ VBROADCASTSD VCMPPD VEXTRACTF32X4 VINSERTF64X4 VMOVAPD VPERMD VPTERNLOGQ
			VINSERTI32X4 VMOVDQA64 VMOVDQU32 VMOVDQU64 VMOVQ VMOVUPD VMULPD VPADDQ VPANDQ VPBROADCASTQ VPCMPUQ VPORQ
			VPMULLQ VPSLLQ VPSLLVQ VPSRAQ VPSRLQ VPSRLVQ VPSUBQ VPUNPCKHQDQ VPUNPCKLQDQ VPXORQ VSHUFF64X2 VSUBPD VUNPCKHPD VUNPCKLPD`,
		AVX512 | VBMI: `VPERMB`,
		AVX512 | IFMA: `VPMADD52HUQ VPMADD52LUQ`,
	}
	// extended matches a mask, a register past those of AVX, a suffix, or a broadcast from a general register.
	extended = regexp.MustCompile(`\b(Z\d+|K\d|[XY](1[6-9]|[23]\d))\b|^\w+\.|^VPBROADCAST\w\s+([A-D]X|[SD]I|BP|R\d+),`)
)

// featuresOf returns what one line of assembly needs.
func featuresOf(instruction string) (Features, error) {
	forms := plainForms
	if extended.MatchString(instruction) {
		forms = extendedForms
	}
	name, _, _ := strings.Cut(strings.Fields(instruction)[0], ".")
	for features, names := range forms {
		if slices.Contains(strings.Fields(names), name) {
			return features, nil
		}
	}
	return 0, fmt.Errorf("no table says what %q needs", instruction)
}

func TestFeaturesFollowTheOperands(t *testing.T) {
	for instruction, want := range map[string]Features{
		"MOVQ R14, AX": 0, "LZCNTQ AX, CX": LZCNT, "VADDPD Y1, Y2, Y15": AVX, "VADDPD Y1, Y2, Y16": AVX512,
		"VPBROADCASTQ (AX), Y0": AVX | AVX2, "VPBROADCASTQ AX, Y0": AVX512, "VPERMB Z0, Z1, Z2": AVX512 | VBMI,
	} {
		got, err := featuresOf(instruction)
		require.NoError(t, err)
		assert.Equal(t, want, got, instruction)
	}
	for _, unknown := range []string{"PDEPQ AX, BX, CX", "VANDPD Z0, Z1, Z2", "BYTE $0x0f"} {
		_, err := featuresOf(unknown)
		assert.Error(t, err, unknown)
	}
}
