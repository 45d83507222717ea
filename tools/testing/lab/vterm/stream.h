/* SPDX-License-Identifier: GPL-2.0 */
/* Seeded random streams in the vt100 dialect, as tokens. */
#ifndef STREAM_H
#define STREAM_H

#include <linux/types.h>

enum token_kind {
	TOKEN_TEXT,
	TOKEN_CONTROL,
	TOKEN_ESCAPE,
	TOKEN_CSI,
	TOKEN_MODE,	/* @n is the mode, plus PRIVATE_MODE; @name is 'h' or 'l' */
	TOKEN_CHARSET,	/* @n is 0 for G0 or 1 for G1 */
	TOKEN_IGNORED,
};

#define PRIVATE_MODE	10000

/* @name is the control or the final byte. @n and @m are parameters, 0 if left out. */
struct token {
	enum token_kind kind;
	char name;
	int n, m;
	char bytes[64];
};

void stream_next(struct rnd_state *rnd, int cols, struct token *token);

#endif
