//go:build !purego

// Word kernels for arm64, written by hand since avo has no such target. Each
// takes len(z)%4 single words and then groups of four. R0 walks z, R1 walks x,
// R3 counts single words and R4 groups; SUB and CBNZ leave the flags alone.

#include "textflag.h"

#define LOAD_ARGUMENTS \
	MOVD z_base+0(FP), R0  \
	MOVD x_base+24(FP), R1 \
	MOVD z_len+8(FP), R4   \
	AND  $3, R4, R3        \
	LSR  $2, R4

// CARRY_CHAIN sets z = x OP y, with R2 walking y.
#define CARRY_CHAIN(OP) \
	CBZ    R3, groups           \
single:                         \
	MOVD.P 8(R1), R6            \
	MOVD.P 8(R2), R10           \
	OP     R10, R6              \
	MOVD.P R6, 8(R0)            \
	SUB    $1, R3               \
	CBNZ   R3, single           \
groups:                         \
	CBZ    R4, done             \
group:                          \
	LDP    16(R1), (R8, R9)     \
	LDP.P  32(R1), (R6, R7)     \
	LDP    16(R2), (R12, R13)   \
	LDP.P  32(R2), (R10, R11)   \
	OP     R10, R6              \
	OP     R11, R7              \
	OP     R12, R8              \
	OP     R13, R9              \
	STP    (R8, R9), 16(R0)     \
	STP.P  (R6, R7), 32(R0)     \
	SUB    $1, R4               \
	CBNZ   R4, group            \
done:

// ROW_OF_ONE leaves the next word of x·R2 + R5 in R6, and its carry in R5.
#define ROW_OF_ONE \
	MOVD.P 8(R1), R6   \
	UMULH  R2, R6, R10 \
	MUL    R2, R6      \
	ADDS   R5, R6      \
	ADC    ZR, R10, R5

// ROW_OF_FOUR leaves the next four words in R6 to R9, and their carry in R5.
#define ROW_OF_FOUR \
	LDP   16(R1), (R8, R9) \
	LDP.P 32(R1), (R6, R7) \
	UMULH R2, R6, R10      \
	MUL   R2, R6           \
	UMULH R2, R7, R11      \
	MUL   R2, R7           \
	UMULH R2, R8, R12      \
	MUL   R2, R8           \
	UMULH R2, R9, R13      \
	MUL   R2, R9           \
	ADDS  R5, R6           \
	ADCS  R10, R7          \
	ADCS  R11, R8          \
	ADCS  R12, R9          \
	ADC   ZR, R13, R5

// APPLY_ROW adds the row to z or subtracts it. CARRIED is the condition under
// which that adds one to the carry.
#define APPLY_ROW(FIRST, NEXT, CARRIED) \
	CBZ    R3, groups           \
single:                         \
	ROW_OF_ONE                  \
	MOVD   (R0), R10            \
	FIRST  R6, R10              \
	CINC   CARRIED, R5, R5      \
	MOVD.P R10, 8(R0)           \
	SUB    $1, R3               \
	CBNZ   R3, single           \
groups:                         \
	CBZ    R4, done             \
group:                          \
	ROW_OF_FOUR                 \
	LDP    (R0), (R10, R11)     \
	LDP    16(R0), (R12, R13)   \
	FIRST  R6, R10              \
	NEXT   R7, R11              \
	NEXT   R8, R12              \
	NEXT   R9, R13              \
	CINC   CARRIED, R5, R5      \
	STP    (R12, R13), 16(R0)   \
	STP.P  (R10, R11), 32(R0)   \
	SUB    $1, R4               \
	CBNZ   R4, group            \
done:

// FUNNEL sets OUT = LOW>>R2 | HIGH<<R14.
#define FUNNEL(LOW, HIGH, OUT) \
	LSR R2, LOW, OUT  \
	LSL R14, HIGH, R15 \
	ORR R15, OUT

// FUNNEL_FOUR turns the five words R5 to R9 into the four words R10 to R13.
#define FUNNEL_FOUR \
	FUNNEL(R5, R6, R10) \
	FUNNEL(R6, R7, R11) \
	FUNNEL(R7, R8, R12) \
	FUNNEL(R8, R9, R13)

// func addRun(z, x, y []uint64, carry uint64) uint64
TEXT ·addRun(SB), NOSPLIT, $0-88
	LOAD_ARGUMENTS
	MOVD y_base+48(FP), R2
	MOVD carry+72(FP), R5
	CMP  $1, R5
	CARRY_CHAIN(ADCS)
	CSET HS, R5
	MOVD R5, ret+80(FP)
	RET

// The carry flag is set when nothing is borrowed.
// func subRun(z, x, y []uint64, carry uint64) uint64
TEXT ·subRun(SB), NOSPLIT, $0-88
	LOAD_ARGUMENTS
	MOVD y_base+48(FP), R2
	MOVD carry+72(FP), R5
	CMP  R5, ZR
	CARRY_CHAIN(SBCS)
	CSET LO, R5
	MOVD R5, ret+80(FP)
	RET

// func mulWordRun(z, x []uint64, y, carry uint64) uint64
TEXT ·mulWordRun(SB), NOSPLIT, $0-72
	LOAD_ARGUMENTS
	MOVD y+48(FP), R2
	MOVD carry+56(FP), R5
	CBZ  R3, groups

single:
	ROW_OF_ONE
	MOVD.P R6, 8(R0)
	SUB    $1, R3
	CBNZ   R3, single

groups:
	CBZ R4, done

group:
	ROW_OF_FOUR
	STP   (R8, R9), 16(R0)
	STP.P (R6, R7), 32(R0)
	SUB   $1, R4
	CBNZ  R4, group

done:
	MOVD R5, ret+64(FP)
	RET

// func addMulWordRun(z, x []uint64, y, carry uint64) uint64
TEXT ·addMulWordRun(SB), NOSPLIT, $0-72
	LOAD_ARGUMENTS
	MOVD y+48(FP), R2
	MOVD carry+56(FP), R5
	APPLY_ROW(ADDS, ADCS, HS)
	MOVD R5, ret+64(FP)
	RET

// func subMulWordRun(z, x []uint64, y, carry uint64) uint64
TEXT ·subMulWordRun(SB), NOSPLIT, $0-72
	LOAD_ARGUMENTS
	MOVD y+48(FP), R2
	MOVD carry+56(FP), R5
	APPLY_ROW(SUBS, SBCS, LO)
	MOVD R5, ret+64(FP)
	RET

// len(z) is at least four. A shift counts modulo 64, so R14 acts as 64 − s.
// func funnelUpAsm(z, x []uint64, s uint)
TEXT ·funnelUpAsm(SB), NOSPLIT, $0-56
	LOAD_ARGUMENTS
	MOVD   s+48(FP), R2
	NEG    R2, R14
	MOVD.P 8(R1), R5
	CBZ    R3, group

single:
	MOVD.P 8(R1), R6
	FUNNEL(R5, R6, R10)
	MOVD.P R10, 8(R0)
	MOVD   R6, R5
	SUB    $1, R3
	CBNZ   R3, single

group:
	LDP   16(R1), (R8, R9)
	LDP.P 32(R1), (R6, R7)
	FUNNEL_FOUR
	STP   (R12, R13), 16(R0)
	STP.P (R10, R11), 32(R0)
	MOVD  R9, R5
	SUB   $1, R4
	CBNZ  R4, group
	RET

// func funnelDownAsm(z, x []uint64, s uint)
TEXT ·funnelDownAsm(SB), NOSPLIT, $0-56
	LOAD_ARGUMENTS
	MOVD s+48(FP), R2
	NEG  R2, R14
	MOVD z_len+8(FP), R5
	ADD  R5<<3, R0
	ADD  R5<<3, R1
	MOVD (R1), R9
	CBZ  R3, group

single:
	MOVD.W -8(R1), R8
	FUNNEL(R8, R9, R13)
	MOVD.W R13, -8(R0)
	MOVD   R8, R9
	SUB    $1, R3
	CBNZ   R3, single

group:
	LDP   -16(R1), (R7, R8)
	LDP.W -32(R1), (R5, R6)
	FUNNEL_FOUR
	STP   (R12, R13), -16(R0)
	STP.W (R10, R11), -32(R0)
	MOVD  R5, R9
	SUB   $1, R4
	CBNZ  R4, group
	RET
