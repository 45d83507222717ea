// SPDX-License-Identifier: GPL-2.0
/* Seeded random streams in the vt100 dialect. */

#include <stdio.h>

#include "stream.h"

#define SAY(token, ...)	snprintf((token)->bytes, sizeof((token)->bytes), __VA_ARGS__)

static char one_of(struct rnd_state *rnd, const char *chars)
{
	return chars[rnd_below(rnd, strlen(chars))];
}

static int parameter(struct rnd_state *rnd, int cols)
{
	const u32 limits[] = { 1, 3, 3, 5, 5, cols + 3, 20000 };

	return (int)rnd_below(rnd, RND_PICK(rnd, limits));
}

static void make_text(struct rnd_state *rnd, int cols, struct token *t)
{
	static const char *const wider[] = {
		"é", "żółć", "Привет", "°€▃", "𐍈", "E\u0301",
	};

	if (!rnd_below(rnd, 5))
		SAY(t, "%s", RND_PICK(rnd, wider));
	else
		for (int i = (int)rnd_below(rnd, cols + 2); i >= 0; i--)
			t->bytes[i] = (char)(' ' + rnd_below(rnd, 95));
}

static void make_csi(struct rnd_state *rnd, int cols, struct token *t)
{
	char n[12] = "", m[12] = "";

	t->name = one_of(rnd, "@ABCDEFGHHHIJKKLMPSTXZ`abdefgrrsu");
	t->n = strchr("su", t->name) ? 0 : parameter(rnd, cols);
	t->m = strchr("Hfr", t->name) ? parameter(rnd, cols) : 0;

	/* Far more than a screen, but not so many that libvterm is slow. */
	if (t->name == 'b')
		t->n %= 500;

	/* With no parameter at all, 'L' would start a charlcd command. */
	if (t->n || t->name == 'L' || !rnd_below(rnd, 4))
		snprintf(n, sizeof(n), "%0*d", 1 + (int)rnd_below(rnd, 2), t->n);
	if (t->m)
		snprintf(m, sizeof(m), ";%d", t->m);
	SAY(t, "\033[%s%s%c", n, m, t->name);
}

void stream_next(struct rnd_state *rnd, int cols, struct token *t)
{
	static const int modes[] = { 4, 20, PRIVATE_MODE + 6, PRIVATE_MODE + 7, PRIVATE_MODE + 25 };
	static const char *const ignored[] = {
		"\033[m", "\033[1;38;5;208m", "\033[38:2:1:2:3m", "\033]0;a title\a",
		"\033]2;żółć\033\\", "\033P1$qm\033\\", "\033[3 q", "\033[?2004h", "\033=",
		"\177", "\033[2;3\030", "\033\032", "\033[>c", "\033[5;1\033[0m",
	};
	static const enum token_kind kinds[] = {
		TOKEN_TEXT, TOKEN_TEXT, TOKEN_TEXT, TOKEN_TEXT, TOKEN_TEXT, TOKEN_CONTROL,
		TOKEN_CONTROL, TOKEN_CONTROL, TOKEN_ESCAPE, TOKEN_ESCAPE, TOKEN_CSI, TOKEN_CSI,
		TOKEN_CSI, TOKEN_CSI, TOKEN_CSI, TOKEN_MODE, TOKEN_CHARSET, TOKEN_IGNORED,
	};

	*t = (struct token) { RND_PICK(rnd, kinds) };
	switch (t->kind) {
	case TOKEN_TEXT:
		make_text(rnd, cols, t);
		break;
	case TOKEN_CONTROL:
		t->name = one_of(rnd, "\n\n\n\n\n\n\n\n\r\r\b\b\t\t\t\v\f\016\017\017\a");
		SAY(t, "%c", t->name);
		break;
	case TOKEN_ESCAPE:
		t->name = one_of(rnd, "777888DDDEEEHHMMMM#!c");
		if (t->name == '!')
			SAY(t, "\033[!p");
		else
			SAY(t, t->name == '#' ? "\033%c8" : "\033%c", t->name);
		break;
	case TOKEN_CSI:
		make_csi(rnd, cols, t);
		break;
	case TOKEN_MODE:
		t->n = RND_PICK(rnd, modes);
		t->name = one_of(rnd, "hl");
		SAY(t, "\033[%s%d%c", t->n > PRIVATE_MODE ? "?" : "", t->n % PRIVATE_MODE, t->name);
		break;
	case TOKEN_CHARSET:
		t->n = (int)rnd_below(rnd, 2);
		t->name = one_of(rnd, "BB0");
		SAY(t, "\033%c%c", "()"[t->n], t->name);
		break;
	case TOKEN_IGNORED:
		SAY(t, "%s", RND_PICK(rnd, ignored));
		break;
	}
}
