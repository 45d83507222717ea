/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A panel joins the content, which its files write to, and the scheduler, which draws
 * that content. Every function but st7066u_panel_panic() may sleep. Those that can fail
 * return -ENODEV once the device is gone.
 */
#ifndef _ST7066U_PANEL_H
#define _ST7066U_PANEL_H

#include "scheduler.h"

struct mem_cgroup;
struct st7066u_panel;

/**
 * struct st7066u_stream - the connection of one open file, or one tty, to a panel
 * @panel: the panel, on which the stream holds a reference, or NULL
 * @parser: the stream's unfinished escape, its hold and its layers; guarded by the
 *	content's lock
 * @memcg: the opener's memory cgroup. The layers are charged to it, even if another task
 *	does the write that allocates them.
 * @active: the stream has been written to, and st7066u_stream_end() has not been called
 *	with @last set since then
 *
 * A new stream is all zeroes. Its owner must serialise the st7066u_stream_*() calls.
 */
struct st7066u_stream {
	struct st7066u_panel *panel;
	struct st7066u_parser parser;
	struct mem_cgroup *memcg;
	bool active;
};

/*
 * Create a panel in the suspended state. When @dev is unbound, the panel draws what is
 * pending and powers down; its memory lasts until the last stream lets go of it.
 */
struct st7066u_panel *devm_st7066u_panel_create(struct device *dev,
						const struct st7066u_config *config);
void st7066u_panel_resume(struct st7066u_panel *panel);
void st7066u_panel_suspend(struct st7066u_panel *panel);

/* Show @message, unless it is empty, until the next write. */
void st7066u_panel_announce(struct st7066u_panel *panel, const char *message);

/*
 * Draw @message, or the pending text if @message is empty, and stop the panel for good.
 * The supply and the backlight are not switched off.
 */
void st7066u_panel_shutdown(struct st7066u_panel *panel, const char *message);

void st7066u_panel_get(struct st7066u_panel *panel);
void st7066u_panel_put(struct st7066u_panel *panel);
bool st7066u_panel_is_gone(struct st7066u_panel *panel);
const struct st7066u_geometry *st7066u_panel_geometry(struct st7066u_panel *panel);

/* After changing the content directly, call st7066u_scheduler_notify(). */
struct st7066u_content *st7066u_panel_content(struct st7066u_panel *panel);
struct st7066u_scheduler *st7066u_panel_scheduler(struct st7066u_panel *panel);

/*
 * Connect @stream to @panel, ending its connection to any other panel. The first call
 * must come from the task that opens the file, whose memory cgroup the stream takes.
 */
void st7066u_stream_connect(struct st7066u_stream *stream, struct st7066u_panel *panel);
void st7066u_stream_destroy(struct st7066u_stream *stream);

/*
 * Apply @buf to the screen in memory, and schedule a frame. No other writer's bytes
 * come in between, except at the point where the stream first asks for a layer.
 */
int st7066u_stream_write(struct st7066u_stream *stream, const u8 *buf, size_t len);

/*
 * End @stream's hold and layers, because one of its files is closing. @last means that
 * no more writes will follow. Return true if the screen may have changed.
 */
bool st7066u_stream_end(struct st7066u_stream *stream, bool last);

/*
 * Print whole lines of kernel messages. Unlike a write, this does not retry a panel
 * that has failed: the bus's driver may log each attempt, which would cause the next.
 */
void st7066u_panel_log(struct st7066u_panel *panel, const u8 *text, size_t len);

/* Show @text during a panic, if the bus can work without sleeping. This takes no lock. */
void st7066u_panel_panic(struct st7066u_panel *panel, const char *text);

/*
 * Wait until the panel shows what has been written, except for any text that is behind
 * @stream's own hold. Return 0, -EIO if the panel does not answer, -ENODEV, or -EINTR
 * at a fatal signal. A task that is exiting waits for less, or not at all.
 */
int st7066u_panel_sync(struct st7066u_panel *panel, const struct st7066u_stream *stream);

#endif
