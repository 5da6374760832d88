#include "textflag.h"

// Each routine loads a tile of c into registers, adds one column of a times one
// row of b to it at each turn of the loop, and stores it back.

// ARGUMENTS loads the arguments and turns the strides into bytes.
#define ARGUMENTS \
	MOVD c+0(FP), R0; \
	MOVD a+8(FP), R1; \
	MOVD b+16(FP), R2; \
	MOVD aRow+24(FP), R3; \
	MOVD aCol+32(FP), R4; \
	MOVD cols+40(FP), R5; \
	MOVD depth+48(FP), R6; \
	MOVD bRow+56(FP), R9; \
	LSL  $2, R9; \
	LSL  $2, R3; \
	LSL  $2, R4; \
	LSL  $2, R5

// ROW adds the element of a in V20, times 16 columns of b, to a row of the tile.
#define ROW(c0, c1, c2, c3) \
	VFMLA V16.S4, V20.S4, c0; \
	VFMLA V17.S4, V20.S4, c1; \
	VFMLA V18.S4, V20.S4, c2; \
	VFMLA V19.S4, V20.S4, c3

// func tile4x16(c, a, b *float32, aRow, aCol, cols, depth, bRow int)
TEXT ·tile4x16(SB), NOSPLIT, $0-64
	ARGUMENTS
	MOVD R0, R7
	VLD1.P (R7)(R5), [V0.S4, V1.S4, V2.S4, V3.S4]
	VLD1.P (R7)(R5), [V4.S4, V5.S4, V6.S4, V7.S4]
	VLD1.P (R7)(R5), [V8.S4, V9.S4, V10.S4, V11.S4]
	VLD1.P (R7)(R5), [V12.S4, V13.S4, V14.S4, V15.S4]

loop:
	VLD1.P (R2)(R9), [V16.S4, V17.S4, V18.S4, V19.S4]
	MOVD R1, R7
	VLD1R.P (R7)(R3), [V20.S4]
	ROW(V0.S4, V1.S4, V2.S4, V3.S4)
	VLD1R.P (R7)(R3), [V20.S4]
	ROW(V4.S4, V5.S4, V6.S4, V7.S4)
	VLD1R.P (R7)(R3), [V20.S4]
	ROW(V8.S4, V9.S4, V10.S4, V11.S4)
	VLD1R.P (R7)(R3), [V20.S4]
	ROW(V12.S4, V13.S4, V14.S4, V15.S4)
	ADD R4, R1
	SUBS $1, R6
	BNE loop

	VST1.P [V0.S4, V1.S4, V2.S4, V3.S4], (R0)(R5)
	VST1.P [V4.S4, V5.S4, V6.S4, V7.S4], (R0)(R5)
	VST1.P [V8.S4, V9.S4, V10.S4, V11.S4], (R0)(R5)
	VST1.P [V12.S4, V13.S4, V14.S4, V15.S4], (R0)(R5)
	RET

// func tile1x32(c, a, b *float32, aRow, aCol, cols, depth, bRow int)
TEXT ·tile1x32(SB), NOSPLIT, $0-64
	ARGUMENTS
	ADD $64, R0, R7
	ADD $64, R2, R8
	VLD1 (R0), [V0.S4, V1.S4, V2.S4, V3.S4]
	VLD1 (R7), [V4.S4, V5.S4, V6.S4, V7.S4]

loop:
	VLD1R.P (R1)(R4), [V20.S4]
	VLD1.P (R2)(R9), [V16.S4, V17.S4, V18.S4, V19.S4]
	ROW(V0.S4, V1.S4, V2.S4, V3.S4)
	VLD1.P (R8)(R9), [V16.S4, V17.S4, V18.S4, V19.S4]
	ROW(V4.S4, V5.S4, V6.S4, V7.S4)
	SUBS $1, R6
	BNE loop

	VST1 [V0.S4, V1.S4, V2.S4, V3.S4], (R0)
	VST1 [V4.S4, V5.S4, V6.S4, V7.S4], (R7)
	RET
