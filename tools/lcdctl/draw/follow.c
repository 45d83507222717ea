// SPDX-License-Identifier: GPL-2.0
/* Following a pipe, line by line, or a file, each time that it changes. */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "view.h"

/* After a pause, a line with no end yet is shown. After a silence, the screen is taken as whole. */
#define PAUSE_US	1e5
#define SILENCE_US	1e6

/* Rows that a file no longer reaches are blanked after so many looks: it may be half written. */
#define LOOK_US		2.5e5
#define SHORT_LOOKS	2
#define EMPTY_LOOKS	8

struct pipe {
	struct reader reader;
	size_t read;
	/* The row for the next line, and when the silence will have lasted, or 0. */
	int next;
	double silent_us;
	/* How much of the line that has begun is on show already. */
	size_t shown;
};

static void warn_if_cut(struct view *v)
{
	static bool warned;

	if (v->cut && !warned)
		warnx("the text is cut to %d rows of %d%s", v->canvas.rows, v->canvas.cols,
		      v->scrolls ? "" : "; --scroll shows the rest of a long row");
	warned |= v->cut;
}

/* Returns the next row. An @unfinished line leaves a row that it may yet turn into. */
static int put_line(struct view *v, struct pipe *p, const wchar_t *line, bool unfinished)
{
	struct rows rows = lay_out_line(line, v->canvas.cols, v->canvas.args->wrap);
	bool is_news = !p->shown || p->shown != wcslen(line);
	int y = p->next;

	for (size_t i = 0; i < rows.n; i++, y++) {
		const wchar_t *text = rows.row[i].text, *old;

		y %= v->canvas.rows;
		old = v->row[y].text;

		/* Players repeat the title; that does not bring a ticker up again. */
		if (is_news && !(v->ticker && old && !wcscmp(old, text)))
			view_begin(v, y);
		old = v->row[y].text;
		if (!unfinished || !old || wcsncmp(old, text, wcslen(text)) != 0)
			view_set(v, y, text);
	}
	rows_free(&rows);
	return y;
}

/* Some programs clear twice, so a screen with no line is left for the silence to blank. */
static void end_screen(struct view *v, struct pipe *p)
{
	if (p->next) {
		view_blank_from(v, p->next);
		p->silent_us = 0;
	}
	p->next = 0;
}

static void take_lines(struct view *v, struct pipe *p)
{
	for (;;) {
		wchar_t *line = reader_line(&p->reader);

		if (p->reader.form_fed)
			end_screen(v, p);
		p->reader.form_fed = false;
		if (!line)
			return;

		for (wchar_t *tab = line; v->ticker && (tab = wcschr(tab, '\t'));)
			*tab = ' ';
		p->next = put_line(v, p, line, false);
		p->shown = 0;
		p->silent_us = 0;
		free(line);
	}
}

static void fall_silent(struct view *v, struct pipe *p)
{
	bool whole = !ms_until(p->silent_us);
	wchar_t *rest = reader_rest(&p->reader);
	int next = *rest ? put_line(v, p, rest, !whole) : p->next;

	p->shown = wcslen(rest);
	if (whole) {
		/* There may have been no line yet, to bring the cursor of its own. */
		if (canvas_is_up(&v->canvas) && !v->canvas.in_mode)
			view_begin(v, 0);
		view_blank_from(v, next);
		p->silent_us = 0;
	}
	v->due_us = p->silent_us;
	free(rest);
}

static void feed_from_pipe(struct view *v)
{
	struct pipe *p = v->source;

	take_lines(v, p);
	if (p->reader.ended) {
		end_screen(v, p);
		v->follows = false;
		v->feed = NULL;
	} else if (!v->ticker && p->read != p->reader.total) {
		double paused_us = now_us() + PAUSE_US;

		p->read = p->reader.total;
		p->silent_us = p->silent_us ?: now_us() + SILENCE_US;
		v->due_us = p->reader.sieve.len && paused_us < p->silent_us ? paused_us :
									      p->silent_us;
	}
	if (v->feed && v->due_us && !ms_until(v->due_us))
		fall_silent(v, p);
	warn_if_cut(v);
}

struct file {
	const char *path;
	/* As it was last seen. Times are coarse, and mean nothing in /proc, hence the bytes. */
	struct version {
		struct timespec written;
		ssize_t len;
		char bytes[START_MAX];
	} seen;
	/* How many rows it fills, and at how many looks it has done so. */
	int reach, looks;
};

static bool look_at(const char *path, struct version *version)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
	struct stat st = { };

	if (fd < 0)
		return false;

	fstat(fd, &st);
	version->written = st.st_mtim;
	version->len = read(fd, version->bytes, sizeof(version->bytes));
	close(fd);
	return version->len >= 0;
}

static void put_file(struct view *v, struct file *f)
{
	wchar_t *text = read_file(f->path, v->canvas.args->encoding, true);
	struct rows rows = lay_out(text ?: L"", v->canvas.cols, v->canvas.args->wrap);
	int reach;

	if (rows.n || v->canvas.mode != OWN_SCREEN)
		view_begin(v, 0);
	reach = view_set_page(v, &rows, 0, false);

	v->cut |= rows.n > reach;
	f->looks = reach == f->reach ? f->looks : 0;
	f->reach = reach;
	rows_free(&rows);
	free(text);
}

static void feed_from_file(struct view *v)
{
	static struct version now;
	struct file *f = v->source;

	if (ms_until(v->due_us))
		return;

	v->due_us = now_us() + LOOK_US;
	if (!look_at(f->path, &now))
		return;

	if (memcmp(&now, &f->seen, offsetof(struct version, bytes) + now.len) != 0) {
		f->seen = now;
		put_file(v, f);
		warn_if_cut(v);
	}
	if (f->looks < EMPTY_LOOKS && ++f->looks == (f->reach ? SHORT_LOOKS : EMPTY_LOOKS))
		view_blank_from(v, f->reach);
}

bool follow(struct view *v, const char *path)
{
	static struct file file;
	static struct pipe pipe;

	v->follows = true;
	if (is_file(path)) {
		if (access(path, R_OK) && errno != ENOENT)
			err(STATUS_BAD_INPUT, "%s", path);
		if (access(path, F_OK))
			warnx("%s is not there; waiting for it", path);
		file = (struct file) { path, .seen.len = -1 };
		v->source = &file;
		v->feed = feed_from_file;
		v->due_us = now_us();
	} else {
		if (!reader_open(&pipe.reader, path, v->canvas.args->encoding))
			exit(STATUS_BAD_INPUT);
		pipe.reader.sieve.clear = v->ticker ? 0 : '\f';
		v->source = &pipe;
		v->feed = feed_from_pipe;
		v->input = &pipe.reader;
	}

	/* Only a pipe comes to an end. */
	view_run(v);
	reader_close(&pipe.reader);
	if (!pipe.reader.total && v->ticker && !v->canvas.args->follow)
		errx(STATUS_USAGE, TICKER_ADVICE);
	return !pipe.reader.bad;
}
