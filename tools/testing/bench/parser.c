// SPDX-License-Identifier: GPL-2.0
/* The parser's throughput beside libvterm's, on the same bytes and a 20x4 screen. */

#include <stdio.h>
#include <time.h>

#include "oracle.h"
#include "term/terminal.h"

#define SIZE	(4 << 20)
#define CHUNK	4096
#define RUNS	5

static char bytes[SIZE + sizeof(struct token)];

static double seconds(void)
{
	struct timespec now;

	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
	return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

/* Megabytes a second, at the best of a few runs. */
static double speed(bool ours)
{
	static const struct st7066u_geometry geo = { 20, 4, 20, 1 };
	double best = 0;

	for (int run = 0; run < RUNS; run++) {
		struct st7066u_parser parser = { };
		struct st7066u_terminal term;
		struct oracle o;
		double took;

		st7066u_terminal_init(&term, &geo, ST7066U_VT100);
		oracle_open(&o, geo.cols, geo.rows);
		took = -seconds();
		for (const char *at = bytes; at < bytes + SIZE; at += CHUNK) {
			if (ours)
				st7066u_terminal_write(&term, &parser, (const u8 *)at, CHUNK);
			else
				vterm_input_write(o.vt, at, CHUNK);
		}
		took += seconds();
		best = max(best, SIZE / 1e6 / took);
		oracle_close(&o);
	}
	return best;
}

/* Fill the buffer with @line over and over or, if it is NULL, with the comparison's tokens. */
static bool measure(const char *name, const char *line)
{
	struct rnd_state rnd = { 1 };
	double ours, theirs;

	for (char *at = bytes; at < bytes + SIZE;) {
		struct token t;

		/* libvterm never returns from a REP that has nothing to repeat. */
		do
			stream_next(&rnd, 20, &t);
		while (t.kind == TOKEN_CSI && t.name == 'b');
		at = stpcpy(at, line ?: t.bytes);
	}
	ours = speed(true);
	theirs = speed(false);
	printf("%-18s %10.0f %10.1f %9.1fx  %s\n", name, ours, theirs, ours / theirs,
	       ours >= theirs ? "met" : "MISSED");
	return ours >= theirs;
}

int main(void)
{
	bool met = true;

	printf("\nThe parser in userspace, real MB/s. Target: at least level.\n");
	printf("%-18s %10s %10s %10s\n", "stream", "st7066u", "libvterm", "ratio");
	met &= measure("log lines", "sshd: session opened for user pi\n");
	met &= measure("Cyrillic text", "Съешь ещё этих булок\n");
	met &= measure("coloured repaint", "\033[2;1H\033[1;32mT=21°C\033[0m\033[K");
	met &= measure("random tokens", NULL);
	return !met;
}
