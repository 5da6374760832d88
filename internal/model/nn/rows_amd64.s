#include "textflag.h"

// The coefficients of the fraction for tanh, then the point where it reaches 1, and 1.
DATA fraction<>+0(SB)/4, $(135135.0)
DATA fraction<>+4(SB)/4, $(17325.0)
DATA fraction<>+8(SB)/4, $(378.0)
DATA fraction<>+12(SB)/4, $(62370.0)
DATA fraction<>+16(SB)/4, $(3150.0)
DATA fraction<>+20(SB)/4, $(28.0)
DATA fraction<>+24(SB)/4, $(4.97)
DATA fraction<>+28(SB)/4, $(1.0)
GLOBL fraction<>(SB), RODATA, $32

// NEXT moves on by eight elements, of which there are CX in all.
#define NEXT \
	ADDQ $8, AX; \
	CMPQ AX, CX; \
	JLT  loop

// func tanh8(dst, src *float32, n int, in, out, shift float32)
TEXT ·tanh8(SB), NOSPLIT, $0-36
	MOVQ dst+0(FP), DI
	MOVQ src+8(FP), SI
	MOVQ n+16(FP), CX
	VBROADCASTSS in+24(FP), Y13
	VBROADCASTSS out+28(FP), Y14
	VBROADCASTSS shift+32(FP), Y15
	VBROADCASTSS fraction<>+0(SB), Y5
	VBROADCASTSS fraction<>+4(SB), Y6
	VBROADCASTSS fraction<>+8(SB), Y7
	VBROADCASTSS fraction<>+12(SB), Y8
	VBROADCASTSS fraction<>+16(SB), Y9
	VBROADCASTSS fraction<>+20(SB), Y10
	VBROADCASTSS fraction<>+24(SB), Y11
	VBROADCASTSS fraction<>+28(SB), Y12
	XORQ AX, AX

loop:
	VMULPS (SI)(AX*4), Y13, Y0 // x
	VMULPS Y0, Y0, Y1          // x²

	VADDPS Y7, Y1, Y2 // the numerator
	VMULPS Y1, Y2, Y2
	VADDPS Y6, Y2, Y2
	VMULPS Y1, Y2, Y2
	VADDPS Y5, Y2, Y2
	VMULPS Y0, Y2, Y2

	VMULPS Y10, Y1, Y3 // the denominator
	VADDPS Y9, Y3, Y3
	VMULPS Y1, Y3, Y3
	VADDPS Y8, Y3, Y3
	VMULPS Y1, Y3, Y3
	VADDPS Y5, Y3, Y3
	VDIVPS Y3, Y2, Y2

	// Where |x| is past the point of saturation, take 1 with the sign of x.
	VPSLLD    $1, Y0, Y3
	VPSRLD    $1, Y3, Y3
	VXORPS    Y3, Y0, Y4
	VORPS     Y12, Y4, Y4
	VCMPPS    $14, Y11, Y3, Y3
	VBLENDVPS Y3, Y4, Y2, Y2

	VMULPS  Y14, Y2, Y2
	VADDPS  Y15, Y2, Y2
	VMOVUPS Y2, (DI)(AX*4)
	NEXT
	VZEROUPPER
	RET

// func remember8(memory, keep, old, write, candidate *float32, n int)
TEXT ·remember8(SB), NOSPLIT, $0-48
	MOVQ memory+0(FP), DI
	MOVQ keep+8(FP), SI
	MOVQ old+16(FP), DX
	MOVQ write+24(FP), R8
	MOVQ candidate+32(FP), R9
	MOVQ n+40(FP), CX
	XORQ AX, AX

loop:
	VMOVUPS (SI)(AX*4), Y0
	VMULPS  (DX)(AX*4), Y0, Y0
	VMOVUPS (R8)(AX*4), Y1
	VMULPS  (R9)(AX*4), Y1, Y1
	VADDPS  Y1, Y0, Y0
	VMOVUPS Y0, (DI)(AX*4)
	NEXT
	VZEROUPPER
	RET

// func multiply8(dst, src *float32, n int)
TEXT ·multiply8(SB), NOSPLIT, $0-24
	MOVQ dst+0(FP), DI
	MOVQ src+8(FP), SI
	MOVQ n+16(FP), CX
	XORQ AX, AX

loop:
	VMOVUPS (DI)(AX*4), Y0
	VMULPS  (SI)(AX*4), Y0, Y0
	VMOVUPS Y0, (DI)(AX*4)
	NEXT
	VZEROUPPER
	RET

// func sumReLU8(dst, a, b, c *float32, n int)
TEXT ·sumReLU8(SB), NOSPLIT, $0-40
	MOVQ   dst+0(FP), DI
	MOVQ   a+8(FP), SI
	MOVQ   b+16(FP), DX
	MOVQ   c+24(FP), R8
	MOVQ   n+32(FP), CX
	VXORPS Y1, Y1, Y1
	XORQ   AX, AX

loop:
	VMOVUPS (SI)(AX*4), Y0
	VADDPS  (DX)(AX*4), Y0, Y0
	VADDPS  (R8)(AX*4), Y0, Y0
	VMAXPS  Y1, Y0, Y0
	VMOVUPS Y0, (DI)(AX*4)
	NEXT
	VZEROUPPER
	RET

// func largest8(src *float32, n int) float32
TEXT ·largest8(SB), NOSPLIT, $0-20
	MOVQ    src+0(FP), SI
	MOVQ    n+8(FP), CX
	VMOVUPS (SI), Y0
	XORQ    AX, AX

loop:
	VMAXPS (SI)(AX*4), Y0, Y0
	NEXT
	VEXTRACTF128 $1, Y0, X1
	VMAXPS       X1, X0, X0
	VPERMILPS    $0x4e, X0, X1
	VMAXPS       X1, X0, X0
	VPERMILPS    $0xb1, X0, X1
	VMAXPS       X1, X0, X0
	VMOVSS       X0, ret+16(FP)
	VZEROUPPER
	RET

// How far each of eight nibbles is from the top of its 32 bits.
DATA shifts<>+0(SB)/4, $28
DATA shifts<>+4(SB)/4, $24
DATA shifts<>+8(SB)/4, $20
DATA shifts<>+12(SB)/4, $16
DATA shifts<>+16(SB)/4, $12
DATA shifts<>+20(SB)/4, $8
DATA shifts<>+24(SB)/4, $4
DATA shifts<>+28(SB)/4, $0
GLOBL shifts<>(SB), RODATA, $32

// func addNibbles8(dst *float32, src *byte, n int, scale, middle float32)
TEXT ·addNibbles8(SB), NOSPLIT, $0-32
	MOVQ         dst+0(FP), DI
	MOVQ         src+8(FP), SI
	MOVQ         n+16(FP), CX
	VBROADCASTSS scale+24(FP), Y1
	VBROADCASTSS middle+28(FP), Y2
	VMOVDQU      shifts<>(SB), Y3
	XORQ         AX, AX

loop:
	VPBROADCASTD (SI), Y0
	VPSLLVD      Y3, Y0, Y0
	VPSRLD       $28, Y0, Y0
	VCVTDQ2PS    Y0, Y0
	VSUBPS       Y2, Y0, Y0
	VMULPS       Y1, Y0, Y0
	VADDPS       (DI)(AX*4), Y0, Y0
	VMOVUPS      Y0, (DI)(AX*4)
	ADDQ         $4, SI
	NEXT
	VZEROUPPER
	RET
