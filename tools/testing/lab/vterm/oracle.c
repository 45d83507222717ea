// SPDX-License-Identifier: GPL-2.0
/*
 * libvterm, as a judge of the vt100 dialect. It gets each token as it is, with
 * help in two cases: the dialect's stated departures from a VT102, and its own
 * departures from DEC's manuals. Those are marked here by the names under which
 * compare.c shows each to be real.
 */

#include <stdarg.h>
#include <stdio.h>

#include "oracle.h"
#include "term/utf8.h"

void oracle_send(struct oracle *o, const char *format, ...)
{
	char bytes[128];
	va_list args;
	int len;

	va_start(args, format);
	len = vsnprintf(bytes, sizeof(bytes), format, args);
	va_end(args);
	vterm_input_write(o->vt, bytes, len);
}

static int on_property(VTermProp property, VTermValue *value, void *data)
{
	if (property == VTERM_PROP_CURSORVISIBLE)
		((struct oracle *)data)->visible = value->boolean;
	return 1;
}

static void on_reply(const char *bytes, size_t len, void *data)
{
}

/* The dialect starts with LNM set and the cursor hidden. */
static void reset(struct oracle *o)
{
	*o = (struct oracle) {
		o->vt, o->cols, o->rows, 0, o->rows - 1, .newline = true, .autowrap = true,
		.pen.set = "BB", .saved.set = "BB",
	};
	oracle_send(o, "\033c\033[20h\033[?25l");
}

void oracle_open(struct oracle *o, int cols, int rows)
{
	static const VTermScreenCallbacks callbacks = { .settermprop = on_property };

	*o = (struct oracle) { vterm_new(rows, cols), cols, rows };
	vterm_set_utf8(o->vt, 1);
	vterm_output_set_callback(o->vt, on_reply, NULL);
	vterm_screen_set_callbacks(vterm_obtain_screen(o->vt), &callbacks, o);
	vterm_screen_reset(vterm_obtain_screen(o->vt), 1);
	reset(o);
}

void oracle_close(struct oracle *o)
{
	vterm_free(o->vt);
}

VTermPos oracle_cursor(const struct oracle *o)
{
	VTermPos at;

	vterm_state_get_cursorpos(vterm_obtain_state(o->vt), &at);
	return at;
}

u32 oracle_cell(const struct oracle *o, int row, int col)
{
	VTermScreenCell cell;

	vterm_screen_get_cell(vterm_obtain_screen(o->vt), (VTermPos) { row, col }, &cell);
	/* It has the slanted forms of ≤ and ≥. */
	if (cell.chars[0] == 0x2a7d || cell.chars[0] == 0x2a7e)
		return cell.chars[0] - 0x2a7d + 0x2264;
	return cell.chars[0] ?: ' ';
}

static void go_to(struct oracle *o, VTermPos at)
{
	int row = at.row - (o->pen.origin ? o->top : 0);

	oracle_send(o, "\033[%d;%dH", max(row, 0) + 1, at.col + 1);
}

/* "wrap flag": any move or edit ends a deferred wrap, even if the cursor stays put. */
static void unwrap(struct oracle *o)
{
	oracle_send(o, "\033[%dG", oracle_cursor(o).col + 1);
	o->pen.wrap_due = false;
}

static void print(struct oracle *o, const char *text)
{
	/* "blank", and what the Linux console adds to line drawing */
	static const char *const drawn[] = { " ", "→", "←", "↑", "↓", "█", "░" };
	static const char keys[] = "_+,-.0h";

	for (; *text; text++) {
		int len = strcmp(text, "E\u0301") ? 1 : 3;
		const char *key = strchr(keys, *text);
		int col = oracle_cursor(o).col;
		bool at_edge = col == o->cols - 1;

		while ((text[len] & 0xc0) == 0x80)
			len++;
		if (*text == 'E' && len > 1)	/* The dialect composes accents. */
			oracle_send(o, "É");
		else if (key && o->pen.set[o->pen.shifted] == '0')
			oracle_send(o, "%s", drawn[key - keys]);
		else
			oracle_send(o, "%.*s", len, text);
		o->last = oracle_cell(o, oracle_cursor(o).row, o->pen.wrap_due ? 0 : col);
		o->pen.wrap_due = o->autowrap && at_edge && !o->pen.wrap_due;
		text += len - 1;
	}
}

/* "saved pen": origin mode, the character sets and the wrap flag come back too. */
static void restore(struct oracle *o)
{
	o->pen = o->saved;
	oracle_send(o, "\033[?6%c", o->pen.origin ? 'h' : 'l');
	go_to(o, o->saved_at);

	/* The one way to set the flag is to print the last cell again. */
	o->pen.wrap_due &= o->autowrap;
	if (o->pen.wrap_due) {
		u32 c = oracle_cell(o, oracle_cursor(o).row, o->cols - 1);
		char text[5] = "";

		st7066u_utf8_encode(c, text);
		oracle_send(o, "\033(B\017\033[4l%s\033[4%c", text, o->insert ? 'h' : 'l');
	}
	oracle_send(o, "\033(%c\033)%c%c", o->pen.set[0], o->pen.set[1],
		    o->pen.shifted ? '\016' : '\017');
}

/* "margins": CUU and CUD stop at them. */
static void move_by(struct oracle *o, const struct token *t)
{
	int row = oracle_cursor(o).row, n = t->n ?: 1;

	if (strchr("AF", t->name) && row >= o->top)
		n = min(n, row - o->top);
	if (strchr("BE", t->name) && row <= o->bottom)
		n = min(n, o->bottom - row);
	if (n)
		oracle_send(o, "\033[%d%c", n, t->name);
	else if (strchr("EF", t->name))
		oracle_send(o, "\r");
}

/* "bad region": one of under two rows is ignored. Returns whether this one is good. */
static bool set_region(struct oracle *o, int top, int bottom)
{
	top = top ?: 1;
	bottom = bottom ? min(bottom, o->rows) : o->rows;
	if (top >= bottom && top + o->rows != 2)
		return false;

	o->top = top - 1;
	o->bottom = bottom - 1;
	oracle_send(o, "\033[%d;%dr\033[H", top, bottom);
	return true;
}

/* "edit outside the region": ICH and DCH work on any row. */
static void edit_row(struct oracle *o, const struct token *t)
{
	VTermPos at = oracle_cursor(o);

	oracle_send(o, "\033[r\033[%d;%dH%s\033[%d;%dr", at.row + 1, at.col + 1, t->bytes,
		    o->top + 1, o->bottom + 1);
	go_to(o, at);
}

/* Departure 1: whatever needs the cursor's row carries out a held line feed. */
static void need_row(struct oracle *o)
{
	if (o->feed_held)
		oracle_send(o, "\033D");
	o->feed_held = false;
}

/* "repeat": REP does what printing the character again would, wrap and all. */
static void repeat(struct oracle *o, int n)
{
	char text[5] = "", set = o->pen.set[o->pen.shifted];

	if (!o->last)
		return;

	need_row(o);
	if (!o->insert && oracle_cursor(o).col + n < o->cols - 1 && o->fresh) {
		oracle_send(o, "\033[%db", n);
		return;
	}

	st7066u_utf8_encode(o->last, text);
	o->pen.set[o->pen.shifted] = 'B';
	oracle_send(o, "\033%cB", "()"[o->pen.shifted]);
	while (n--)
		print(o, text);
	o->pen.set[o->pen.shifted] = set;
	oracle_send(o, "\033%c%c", "()"[o->pen.shifted], set);
}

/* "soft reset": libvterm 0.1 ignores DECSTR, so it is given each step. */
static void soft_reset(struct oracle *o)
{
	VTermPos at = oracle_cursor(o);

	o->pen = (struct oracle_pen) { .set = "BB" };
	o->saved = o->pen;
	o->saved_at = (VTermPos) { };
	o->autowrap = true;
	o->insert = false;
	oracle_send(o, "\033[?6l\033[?7h\033[4l\033[?25l\033(B\033)B\017");
	set_region(o, 0, 0);
	go_to(o, at);
	unwrap(o);
}

/* Departure 1: an absolute move or a clear drops it. */
static void moved(struct oracle *o)
{
	o->feed_held = false;
	unwrap(o);
}

static void feed_control(struct oracle *o, const struct token *t)
{
	if (t->name == '\n' || t->name == '\v') {
		need_row(o);
		o->feed_held = o->newline && oracle_cursor(o).row == o->bottom;
	}

	if (t->name == '\f') {		/* Departure 2 */
		oracle_send(o, "\033[2J\033[H");
		moved(o);
	} else {
		oracle_send(o, "%s", o->feed_held && strchr("\n\v", t->name) ? "\r" : t->bytes);
	}

	if (t->name == '\016' || t->name == '\017')
		o->pen.shifted = t->name == '\016';
	else if (t->name != '\a')
		unwrap(o);
}

static void feed_escape(struct oracle *o, char name)
{
	if (strchr("7DEM!", name))
		need_row(o);

	if (name == '7') {
		o->saved = o->pen;
		o->saved_at = oracle_cursor(o);
	} else if (name == '8') {
		o->feed_held = false;
		restore(o);
	} else if (name == '!') {
		soft_reset(o);
	} else if (name == 'c') {
		reset(o);
	} else if (name == '#') {	/* "alignment": it resets the margins and homes. */
		oracle_send(o, "\033#8");
		set_region(o, 0, 0);
		moved(o);
	} else {
		oracle_send(o, "\033%c", name);
		if (name != 'H')
			unwrap(o);
	}
}

static void feed_csi(struct oracle *o, const struct token *t)
{
	int row = oracle_cursor(o).row;

	if (strchr("su", t->name)) {
		feed_escape(o, t->name == 's' ? '7' : '8');
	} else if (t->name == 'b') {
		repeat(o, t->n ?: 1);
	} else if (t->name == 'r') {
		if (set_region(o, t->n, t->m))
			moved(o);
	} else if (t->name == 'J' && t->n == 2) {
		feed_control(o, &(struct token) { .name = '\f' });
	} else if (strchr("Hfd", t->name)) {
		oracle_send(o, "%s", t->bytes);
		moved(o);
	} else if (t->name == 'g' || (strchr("JK", t->name) && t->n > 2) ||
		   (strchr("LM", t->name) && (row < o->top || row > o->bottom))) {
		oracle_send(o, "%s", t->name == 'g' && t->n > 3 ? "" : t->bytes);
	} else {
		if (!strchr("CDGIZ`a", t->name))
			need_row(o);
		if (strchr("ABEF", t->name))
			move_by(o, t);
		else if (strchr("@P", t->name) && (row < o->top || row > o->bottom))
			edit_row(o, t);
		else	/* "left margin": IL and DL end there. */
			oracle_send(o, "%s%s", t->bytes, strchr("LM", t->name) ? "\r" : "");
		if (!strchr("ST", t->name))
			unwrap(o);
	}
}

static void feed_mode(struct oracle *o, const struct token *t)
{
	bool on = t->name == 'h';

	oracle_send(o, "%s", t->bytes);
	if (t->n == 4) {
		o->insert = on;
	} else if (t->n == 20) {
		o->newline = on;
	} else if (t->n == PRIVATE_MODE + 6) {
		o->pen.origin = on;
		moved(o);
	} else if (t->n == PRIVATE_MODE + 7) {
		o->autowrap = on;
		if (!on)
			unwrap(o);
	}
}

void oracle_feed(struct oracle *o, const struct token *t)
{
	switch (t->kind) {
	case TOKEN_TEXT:
		need_row(o);
		print(o, t->bytes);
		break;
	case TOKEN_CONTROL:
		feed_control(o, t);
		break;
	case TOKEN_ESCAPE:
		feed_escape(o, t->name);
		break;
	case TOKEN_CSI:
		feed_csi(o, t);
		break;
	case TOKEN_MODE:
		feed_mode(o, t);
		break;
	case TOKEN_CHARSET:
		o->pen.set[t->n] = t->name;
		oracle_send(o, "%s", t->bytes);
		break;
	case TOKEN_IGNORED:
		oracle_send(o, "%s", t->bytes);
		break;
	}
	o->fresh = t->kind == TOKEN_TEXT;
}
