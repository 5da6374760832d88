#include "textflag.h"

// Each routine loads a tile of c into registers, adds one column of a times one
// row of b to it at each turn of the loop, and stores it back.

// ARGUMENTS loads the arguments and turns the strides into bytes. R11 and R12
// are the offsets of the fourth row of a and of c.
#define ARGUMENTS \
	MOVQ c+0(FP), DI; \
	MOVQ a+8(FP), SI; \
	MOVQ b+16(FP), DX; \
	MOVQ aRow+24(FP), R8; \
	MOVQ aCol+32(FP), R9; \
	MOVQ cols+40(FP), R10; \
	MOVQ depth+48(FP), CX; \
	MOVQ bRow+56(FP), BX; \
	SHLQ $2, BX; \
	SHLQ $2, R8; \
	SHLQ $2, R9; \
	SHLQ $2, R10; \
	LEAQ (R8)(R8*2), R11; \
	LEAQ (R10)(R10*2), R12

// ROW adds one element of a, times a row of b, to a row of the tile.
#define ROW(element, b0, b1, spare, c0, c1) \
	VBROADCASTSS element, spare; \
	VFMADD231PS  b0, spare, c0; \
	VFMADD231PS  b1, spare, c1

// NEXT moves to the next column of a and the next row of b.
#define NEXT \
	ADDQ R9, SI; \
	ADDQ BX, DX; \
	DECQ CX

// func tile4x32(c, a, b *float32, aRow, aCol, cols, depth, bRow int)
TEXT ·tile4x32(SB), NOSPLIT, $0-64
	ARGUMENTS
	VMOVUPS (DI), Z0
	VMOVUPS 64(DI), Z1
	VMOVUPS (DI)(R10*1), Z2
	VMOVUPS 64(DI)(R10*1), Z3
	VMOVUPS (DI)(R10*2), Z4
	VMOVUPS 64(DI)(R10*2), Z5
	VMOVUPS (DI)(R12*1), Z6
	VMOVUPS 64(DI)(R12*1), Z7

loop:
	VMOVUPS (DX), Z8
	VMOVUPS 64(DX), Z9
	ROW((SI), Z8, Z9, Z10, Z0, Z1)
	ROW((SI)(R8*1), Z8, Z9, Z10, Z2, Z3)
	ROW((SI)(R8*2), Z8, Z9, Z10, Z4, Z5)
	ROW((SI)(R11*1), Z8, Z9, Z10, Z6, Z7)
	NEXT
	JNZ loop

	VMOVUPS Z0, (DI)
	VMOVUPS Z1, 64(DI)
	VMOVUPS Z2, (DI)(R10*1)
	VMOVUPS Z3, 64(DI)(R10*1)
	VMOVUPS Z4, (DI)(R10*2)
	VMOVUPS Z5, 64(DI)(R10*2)
	VMOVUPS Z6, (DI)(R12*1)
	VMOVUPS Z7, 64(DI)(R12*1)
	VZEROUPPER
	RET

// func tile4x16(c, a, b *float32, aRow, aCol, cols, depth, bRow int)
TEXT ·tile4x16(SB), NOSPLIT, $0-64
	ARGUMENTS
	VMOVUPS (DI), Y0
	VMOVUPS 32(DI), Y1
	VMOVUPS (DI)(R10*1), Y2
	VMOVUPS 32(DI)(R10*1), Y3
	VMOVUPS (DI)(R10*2), Y4
	VMOVUPS 32(DI)(R10*2), Y5
	VMOVUPS (DI)(R12*1), Y6
	VMOVUPS 32(DI)(R12*1), Y7

loop:
	VMOVUPS (DX), Y8
	VMOVUPS 32(DX), Y9
	ROW((SI), Y8, Y9, Y10, Y0, Y1)
	ROW((SI)(R8*1), Y8, Y9, Y10, Y2, Y3)
	ROW((SI)(R8*2), Y8, Y9, Y10, Y4, Y5)
	ROW((SI)(R11*1), Y8, Y9, Y10, Y6, Y7)
	NEXT
	JNZ loop

	VMOVUPS Y0, (DI)
	VMOVUPS Y1, 32(DI)
	VMOVUPS Y2, (DI)(R10*1)
	VMOVUPS Y3, 32(DI)(R10*1)
	VMOVUPS Y4, (DI)(R10*2)
	VMOVUPS Y5, 32(DI)(R10*2)
	VMOVUPS Y6, (DI)(R12*1)
	VMOVUPS Y7, 32(DI)(R12*1)
	VZEROUPPER
	RET

// func tile1x32(c, a, b *float32, aRow, aCol, cols, depth, bRow int)
TEXT ·tile1x32(SB), NOSPLIT, $0-64
	ARGUMENTS
	VMOVUPS (DI), Y0
	VMOVUPS 32(DI), Y1
	VMOVUPS 64(DI), Y2
	VMOVUPS 96(DI), Y3

loop:
	ROW((SI), (DX), 32(DX), Y10, Y0, Y1)
	ROW((SI), 64(DX), 96(DX), Y10, Y2, Y3)
	NEXT
	JNZ loop

	VMOVUPS Y0, (DI)
	VMOVUPS Y1, 32(DI)
	VMOVUPS Y2, 64(DI)
	VMOVUPS Y3, 96(DI)
	VZEROUPPER
	RET

// func tile1x64(c, a, b *float32, bPanel, aCol, bRow, depth int)
TEXT ·tile1x64(SB), NOSPLIT, $0-56
	MOVQ c+0(FP), DI
	MOVQ a+8(FP), SI
	MOVQ b+16(FP), DX
	MOVQ bPanel+24(FP), R8
	MOVQ aCol+32(FP), R9
	MOVQ bRow+40(FP), BX
	MOVQ depth+48(FP), CX
	SHLQ $2, R9
	SHLQ $2, BX
	VMOVUPS (DI), Y0
	VMOVUPS 32(DI), Y1
	VMOVUPS 64(DI), Y2
	VMOVUPS 96(DI), Y3
	VMOVUPS 128(DI), Y4
	VMOVUPS 160(DI), Y5
	VMOVUPS 192(DI), Y6
	VMOVUPS 224(DI), Y7

loop:
	ROW((SI), (DX), 32(DX), Y10, Y0, Y1)
	ROW((SI), 64(DX), 96(DX), Y10, Y2, Y3)
	ROW((SI), (DX)(R8*4), 32(DX)(R8*4), Y10, Y4, Y5)
	ROW((SI), 64(DX)(R8*4), 96(DX)(R8*4), Y10, Y6, Y7)
	NEXT
	JNZ loop

	VMOVUPS Y0, (DI)
	VMOVUPS Y1, 32(DI)
	VMOVUPS Y2, 64(DI)
	VMOVUPS Y3, 96(DI)
	VMOVUPS Y4, 128(DI)
	VMOVUPS Y5, 160(DI)
	VMOVUPS Y6, 192(DI)
	VMOVUPS Y7, 224(DI)
	VZEROUPPER
	RET
