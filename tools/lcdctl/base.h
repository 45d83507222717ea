/* SPDX-License-Identifier: GPL-2.0 */
/* What even the pure files may use. Nothing returns an error: it is explained, and lcdctl exits. */
#ifndef LCDCTL_BASE_H
#define LCDCTL_BASE_H

#include <err.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>

#define COUNT(array)	(sizeof(array) / sizeof(*(array)))

#define DIGITS		"0123456789"

#define MAX_COLS	40
#define MAX_ROWS	4

enum status {
	STATUS_OK,
	STATUS_FAULT,
	STATUS_USAGE,
	STATUS_NO_DEVICE,
	STATUS_NO_PERMISSION,
	STATUS_BAD_INPUT,
};

/* strings.c. What it makes lasts until lcdctl exits. */
char *format(const char *pattern, ...) __attribute__((__format__(printf, 1, 2)));

/* What follows @prefix in @text, whatever its case, or NULL. */
const char *after(const char *text, const char *prefix);

static inline int or_default(int value, int fallback)
{
	return value < 0 ? fallback : value;
}

static inline int least(int a, int b)
{
	return a < b ? a : b;
}

static inline void *must_have(void *memory)
{
	if (!memory)
		errx(STATUS_FAULT, "out of memory");
	return memory;
}

#endif
