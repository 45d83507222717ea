/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A panel: the terminal that its files share, and the scheduler that draws it.
 * Every call may sleep. Those that return an error give -ENODEV once the
 * device has gone.
 */
#ifndef _ST7066U_PANEL_H
#define _ST7066U_PANEL_H

#include "scheduler.h"

struct mem_cgroup;
struct st7066u_panel;

/**
 * struct st7066u_stream - the writes of one open file, or of one tty
 * @panel: where they go, with a reference, or NULL
 * @parser: its unfinished escape, its hold and its layers, under the content's lock
 * @memcg: the opener's, which pays for those layers whoever writes
 * @active: it has been written to since its last end
 *
 * It starts as zeroes. Its owner makes one st7066u_stream_*() call at a time.
 */
struct st7066u_stream {
	struct st7066u_panel *panel;
	struct st7066u_parser parser;
	struct mem_cgroup *memcg;
	bool active;
};

/* For the binding. A new panel is suspended; unbinding @dev makes it go. */
struct st7066u_panel *devm_st7066u_panel_create(struct device *dev,
						const struct st7066u_config *config);
void st7066u_panel_resume(struct st7066u_panel *panel);
void st7066u_panel_suspend(struct st7066u_panel *panel);

/* Show @message, unless it is empty, until the next write. */
void st7066u_panel_announce(struct st7066u_panel *panel, const char *message);

/* Leave @message showing or, if it is empty, what is pending. Files get -ENODEV from now on. */
void st7066u_panel_shutdown(struct st7066u_panel *panel, const char *message);

/* For files. */
void st7066u_panel_get(struct st7066u_panel *panel);
void st7066u_panel_put(struct st7066u_panel *panel);
bool st7066u_panel_is_gone(struct st7066u_panel *panel);
const struct st7066u_geometry *st7066u_panel_geometry(struct st7066u_panel *panel);

/* Whoever changes the content must notify the scheduler. */
struct st7066u_content *st7066u_panel_content(struct st7066u_panel *panel);
struct st7066u_scheduler *st7066u_panel_scheduler(struct st7066u_panel *panel);

/* The first call is the opener's. Later ones leave the panel that it had, if that is another. */
void st7066u_stream_connect(struct st7066u_stream *stream, struct st7066u_panel *panel);
void st7066u_stream_destroy(struct st7066u_stream *stream);

/* Apply all of @buf with no other writer in between, but for where it first asks for a layer. */
int st7066u_stream_write(struct st7066u_stream *stream, const u8 *buf, size_t len);

/* End its hold and layers; see st7066u_terminal_close(). Returns whether that may show. */
bool st7066u_stream_end(struct st7066u_stream *stream, bool last);

/*
 * Whole lines of kernel messages, which do not make us try a panel that has failed:
 * its bus may log each try, and that would never end.
 */
void st7066u_panel_log(struct st7066u_panel *panel, const u8 *text, size_t len);

/* Show @text, if the bus can do so without sleeping. This alone takes no lock. */
void st7066u_panel_panic(struct st7066u_panel *panel, const char *text);

/* Wait until the glass shows what is written, short of @stream's own held frame. */
int st7066u_panel_sync(struct st7066u_panel *panel, const struct st7066u_stream *stream);

#endif
