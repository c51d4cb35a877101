//go:build !purego

#include "textflag.h"

// This follows propagate.go, name by name. A vector holds two digits, and each half
// has a lane of 32 bits for each band, and an empty one. So the grid stays in Y0 to
// Y4, and a round of all four rules has no branch.

#define VECTOR(name, a, b, c, d) \
	DATA name<>+0(SB)/8, $a;  \
	DATA name<>+8(SB)/8, $b;  \
	DATA name<>+16(SB)/8, $c; \
	DATA name<>+24(SB)/8, $d; \
	GLOBL name<>(SB), RODATA|NOPTR, $32

#define EVERY_LANE(name, x) VECTOR(name, (x<<32|x), (x<<32|x), (x<<32|x), (x<<32|x))

EVERY_LANE(firstColumn, 0x00100401)
EVERY_LANE(wholeBand, 0x1ff7fdff)
EVERY_LANE(spareBits, 0x20080200)
EVERY_LANE(columns12, 0x000000db)
EVERY_LANE(column3, 0x00000124)
EVERY_LANE(boxes12, 0x00902409)
EVERY_LANE(box3, 0x04010040)
EVERY_LANE(wholeTriad, 0x00000007)
VECTOR(everyCell, 0x1ff7fdff1ff7fdff, 0x1ff7fdff, 0x1ff7fdff1ff7fdff, 0x1ff7fdff)
VECTOR(tenthDigit, 0, 0, 1<<32|1, 1)

// Y12 to Y15 are scratch.
#define SINGLE Y10
#define PLACED Y11

#define ROWS_WITH(cells, out) \
	VPADDD wholeBand<>(SB), cells, out; \
	VPAND  spareBits<>(SB), out, out;   \
	VPSRLD $9, out, Y15;                \
	VPSUBD Y15, out, out

#define NEXT_COLUMN(in, out) \
	VPSRLD $1, in, Y15;               \
	VPSLLD $2, in, out;               \
	VPAND  columns12<>(SB), Y15, Y15; \
	VPAND  column3<>(SB), out, out;   \
	VPOR   Y15, out, out

#define NEXT_BOX(in, out) \
	VPSRLD $3, in, Y15;             \
	VPSLLD $6, in, out;             \
	VPAND  boxes12<>(SB), Y15, Y15; \
	VPAND  box3<>(SB), out, out;    \
	VPOR   Y15, out, out

#define NEXT_ROW(in, out) \
	VPSRLD $10, in, Y15; \
	VPSLLD $20, in, out; \
	VPOR   Y15, out, out

// This shuffle gives each band the lane of the next.
#define NEXT_BAND $0xc9

#define TALLY(cells) \
	VPAND cells, Y12, Y15; \
	VPOR  Y15, Y13, Y13;   \
	VPOR  cells, Y12, Y12

#define NAKED_SINGLES(cells) \
	VPAND  SINGLE, cells, Y12; \
	ROWS_WITH(Y12, Y13);       \
	VPANDN cells, Y13, cells;  \
	VPOR   Y12, cells, cells

#define FREE_COLUMNS(cells) \
	VPSRLD  $10, cells, Y12;             \
	VPSRLD  $20, cells, Y13;             \
	VPOR    cells, Y12, Y12;             \
	VPOR    Y13, Y12, Y12;               \
	NEXT_COLUMN(Y12, Y13);               \
	VPSHUFD NEXT_BAND, Y12, Y14;         \
	VPSHUFD NEXT_BAND, Y13, Y15;         \
	VPAND   Y14, Y13, Y13;               \
	VPAND   Y15, Y12, Y12;               \
	VPOR    Y13, Y12, Y12;               \
	VPSHUFD NEXT_BAND, Y12, Y12;         \
	NEXT_COLUMN(Y12, Y12);               \
	VPMULLD firstColumn<>(SB), Y12, Y12; \
	VPAND   Y12, cells, cells

#define FREE_TRIADS(cells) \
	VPSRLD  $1, cells, Y12;             \
	VPSRLD  $2, cells, Y13;             \
	VPOR    cells, Y12, Y12;            \
	VPOR    Y13, Y12, Y12;              \
	NEXT_BOX(Y12, Y13);                 \
	NEXT_ROW(Y12, Y14);                 \
	VPAND   Y13, Y14, Y14;              \
	NEXT_ROW(Y13, Y13);                 \
	VPAND   Y13, Y12, Y12;              \
	VPOR    Y14, Y12, Y12;              \
	NEXT_ROW(Y12, Y12);                 \
	NEXT_BOX(Y12, Y12);                 \
	VPMULLD wholeTriad<>(SB), Y12, Y12; \
	VPAND   Y12, cells, cells

#define LAST_IN_ROW(cells, last) \
	VPSUBD firstColumn<>(SB), cells, Y12; \
	VPAND  cells, Y12, Y12;               \
	ROWS_WITH(Y12, Y12);                  \
	VPANDN cells, Y12, last;              \
	VPOR   last, PLACED, PLACED

// This stores the two digits, and gathers in Y14 what they have lost in the round.
#define PLACE(cells, last, offset) \
	VPANDN  cells, PLACED, cells;    \
	VPOR    last, cells, cells;      \
	VPXOR   offset(AX), cells, Y15;  \
	VPOR    Y15, Y14, Y14;           \
	VMOVDQU cells, offset(AX)

#define EACH_VECTOR(RULE) RULE(Y0); RULE(Y1); RULE(Y2); RULE(Y3); RULE(Y4)

// func propagateAVX2(digits *grid) bool
TEXT ·propagateAVX2(SB), NOSPLIT, $0-9
	MOVQ    digits+0(FP), AX
	VMOVDQU 0(AX), Y0
	VMOVDQU 32(AX), Y1
	VMOVDQU 64(AX), Y2
	VMOVDQU 96(AX), Y3
	VMOVDQU 128(AX), Y4

round:
	// Y12 gets the cells with at least one digit, and Y13 those with two.
	VPOR       Y0, Y1, Y12
	VPAND      Y0, Y1, Y13
	TALLY(Y2)
	TALLY(Y3)
	TALLY(Y4)
	VPERM2I128 $1, Y13, Y13, Y14
	VPOR       Y14, Y13, Y13
	VPERM2I128 $1, Y12, Y12, Y14
	TALLY(Y14)
	VPTEST     everyCell<>(SB), Y12
	JCC        failed
	VPANDN     Y12, Y13, SINGLE

	EACH_VECTOR(NAKED_SINGLES)
	EACH_VECTOR(FREE_COLUMNS)
	EACH_VECTOR(FREE_TRIADS)

	// No digit may have an empty band.
	VPOR     tenthDigit<>(SB), Y4, Y12
	VPMINUD  Y0, Y1, Y13
	VPMINUD  Y2, Y3, Y14
	VPMINUD  Y13, Y12, Y12
	VPMINUD  Y14, Y12, Y12
	VPXOR    PLACED, PLACED, PLACED
	VPCMPEQD PLACED, Y12, Y12
	VPTEST   everyCell<>(SB), Y12
	JNZ      failed

	LAST_IN_ROW(Y0, Y5)
	LAST_IN_ROW(Y1, Y6)
	LAST_IN_ROW(Y2, Y7)
	LAST_IN_ROW(Y3, Y8)
	LAST_IN_ROW(Y4, Y9)
	VPERM2I128 $1, PLACED, PLACED, Y12
	VPOR       Y12, PLACED, PLACED

	VPXOR  Y14, Y14, Y14
	PLACE(Y0, Y5, 0)
	PLACE(Y1, Y6, 32)
	PLACE(Y2, Y7, 64)
	PLACE(Y3, Y8, 96)
	PLACE(Y4, Y9, 128)
	VPTEST Y14, Y14
	JNZ    round

	// If these differ, a cell is the last for two digits, or two cells of a row have
	// only the same digit.
	VPXOR  SINGLE, PLACED, Y12
	VPTEST Y12, Y12
	SETEQ  ret+8(FP)
	VZEROUPPER
	RET

failed:
	MOVB $0, ret+8(FP)
	VZEROUPPER
	RET
