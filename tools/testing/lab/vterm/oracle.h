/* SPDX-License-Identifier: GPL-2.0 */
/* libvterm, as a judge of the vt100 dialect. */
#ifndef ORACLE_H
#define ORACLE_H

#include <vterm.h>

#include "stream.h"

/* What DEC's terminals save with the cursor, and libvterm does not. */
struct oracle_pen {
	bool origin, shifted, wrap_due;
	char set[2];
};

struct oracle {
	VTerm *vt;
	int cols, rows;
	int top, bottom;
	bool newline, autowrap, insert, visible, feed_held;
	bool fresh;	/* the last token was text */
	u32 last;	/* the last character printed */
	struct oracle_pen pen, saved;
	VTermPos saved_at;
};

void oracle_open(struct oracle *o, int cols, int rows);
void oracle_close(struct oracle *o);

/* Bytes for libvterm, just as they are. */
void oracle_send(struct oracle *o, const char *format, ...)
	__attribute__((__format__(printf, 2, 3)));

/* A token, with the dialect's departures applied and libvterm's own undone. */
void oracle_feed(struct oracle *o, const struct token *token);

VTermPos oracle_cursor(const struct oracle *o);
u32 oracle_cell(const struct oracle *o, int row, int col);

#endif
